/* How a child of the server becomes one of the program's commands. */
#ifndef SERVICE_LAUNCH_H
#define SERVICE_LAUNCH_H

#include <stdbool.h>

#include "call.h"

#define SHELL "/bin/sh"
enum { CLOSED = -1 };

/* What is to be run. */
struct launch {
    struct service_program program;
    const char *path, *name;
    const char **arguments; /* For a script, there is room for one more at each end. */
    int sources[SERVICE_MOST_DESCRIPTORS], descriptors;
};

/* The server needs other signal settings and limits than the runner was started with, and its
 * commands must not. This remembers the old ones for them, and sets the server's. */
void prepare_commands(char **environment);
/* Whether SIGXFSZ has come since this was last asked. It does not if the caller ignores it. */
bool has_met_size_limit(void);
/* For the child. It returns only if it fails. */
void become(struct call *call, struct launch *launch);

#endif
