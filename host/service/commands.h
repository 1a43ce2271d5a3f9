/* The program's commands. */
#ifndef SERVICE_COMMANDS_H
#define SERVICE_COMMANDS_H

/* The server needs other signal settings and limits than the runner was started with, and its
 * commands must not. This remembers the old ones for them, and sets the server's. */
void prepare_commands(char **environment);

#endif
