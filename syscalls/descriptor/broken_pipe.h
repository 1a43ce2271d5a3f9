/* What follows a write that nobody is left to read. */
#ifndef SEMIHOST_BROKEN_PIPE_H
#define SEMIHOST_BROKEN_PIPE_H

#include <signal.h>

#include "syscalls/call.h"

/* If nothing else has linked raise, the program cannot have set a handler. */
#pragma weak raise

/* The caller does not hold the lock. */
static inline void signal_broken_pipe(void) {
    enum { SIGPIPE_STATUS = 141 };
    if (!raise)
        __semihost_die(SIGPIPE_STATUS);
    raise(SIGPIPE);
}

#endif
