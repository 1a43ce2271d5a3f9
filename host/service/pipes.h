/* The server's pipes, and its descriptors that have fixed numbers, which wire.h gives. */
#ifndef SERVICE_PIPES_H
#define SERVICE_PIPES_H

#include <stdbool.h>
#include <sys/types.h>

/* Moves `fd`, which may be the -1 of a failed open, to the number `place`. */
bool move_descriptor(int fd, int place, int flags);
/* Makes the three pipes of the exchange, in place of any that are there. */
bool open_pipes(void);
/* Puts the folder of this process's descriptors where an emulator is to find it. */
bool open_own_folder(void);

/* Waits for one. False at the end of the pipe. */
bool has_byte(int reader);
/* Has Linux signal `owner`, a process or minus a group, once the pipe has lost its last writer. */
bool signal_at_end(int reader, pid_t owner, int number);

#endif
