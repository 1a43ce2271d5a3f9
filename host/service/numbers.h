/* Between newlib's numbers for flags and errors, and this system's. */
#ifndef SERVICE_NUMBERS_H
#define SERVICE_NUMBERS_H

#include <stdint.h>

/* O_RDONLY, O_WRONLY or O_RDWR, which are the same on both sides. O_ACCMODE will not do as the
 * mask: musl's includes O_PATH, which has the number of newlib's O_DIRECTORY. */
int access_mode(int64_t flags);
/* As in Linux's own calls, a flag that means nothing is dropped. */
int open_flags_for_host(int64_t flags);
int open_flags_for_target(int flags);
int at_flags_for_host(int64_t flags);
/* These give -1 for a number that means nothing. */
int lock_command_for_host(int64_t command);
int lock_type_for_host(int64_t type);
int lock_type_for_target(int type);
/* EIO for one that newlib lacks. A service_event stays as it is. */
int error_for_target(int error);

#endif
