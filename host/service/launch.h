/* How a child of the server becomes one of the program's commands. */
#ifndef SERVICE_LAUNCH_H
#define SERVICE_LAUNCH_H

#include <stdbool.h>
#include <sys/time.h>

#include "call.h"

#define SHELL "/bin/sh"
enum { CLOSED = -1 };

/* What is to be run. */
struct launch {
    struct service_program program;
    const char *path, *name;
    const char **arguments; /* For a script, there is room for one more at each end. */
    /* Each is a descriptor of the server's, CLOSED, or the handle of an opening. */
    int sources[SERVICE_MOST_DESCRIPTORS], descriptors;
    struct call openings; /* Its payload starts with them. */
    uint32_t opening_count;
    int gate;      /* 0 unless it is to stop once it is loaded: see open_gate. */
    bool is_trial; /* It must stop there, and must not outlive the server. */
    struct itimerval alarm;
    uint32_t pending; /* Signals that it is to get. */
};

/* The server needs other signal settings and limits than the runner was started with, and its
 * commands must not. This remembers the old ones for them, and sets the server's. */
void prepare_commands(char **environment);
/* Whether SIGXFSZ has come since this was last asked. It does not if the caller ignores it. */
bool has_met_size_limit(void);
/* These two go before and after the start of a child that is to stop once it is loaded. */
void open_gate(struct launch *launch);
void close_gate(const struct launch *launch);
/* For the child. It returns only if it fails. */
void become(struct call *call, struct launch *launch);

#endif
