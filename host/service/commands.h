/* The program's commands. */
#ifndef SERVICE_COMMANDS_H
#define SERVICE_COMMANDS_H

#include <stdbool.h>

/* The server needs other signal settings and limits than the runner was started with, and its
 * commands must not. This remembers the old ones for them, and sets the server's. */
void prepare_commands(char **environment);
/* Whether SIGXFSZ has come since this was last asked. It does not if the caller ignores it. */
bool has_met_size_limit(void);

#endif
