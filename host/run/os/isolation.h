/* Shuts this process, and all that it starts, off from the rest of the computer. */
#ifndef RUN_ISOLATION_H
#define RUN_ISOLATION_H

#include <stdbool.h>

/* Gives it a network of its own, which has only the loopback address. False, with errno set, if
 * that cannot be had. */
bool leave_network(void);
/* After that, the path of an empty folder that goes with the last of these processes, however they
 * end. Null if there can be none. */
char *vanishing_folder(void);

#endif
