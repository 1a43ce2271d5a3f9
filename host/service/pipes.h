/* The server's descriptors that have fixed numbers, which wire.h gives. */
#ifndef SERVICE_PIPES_H
#define SERVICE_PIPES_H

#include <stdbool.h>

/* Moves `fd`, which may be the -1 of a failed open, to the number `place`. */
bool move_descriptor(int fd, int place, int flags);
/* Makes the three pipes of the exchange, in place of any that are there. */
bool open_pipes(void);
/* Puts the folder of this process's descriptors where an emulator is to find it. */
bool open_own_folder(void);

#endif
