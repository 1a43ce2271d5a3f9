/* What follows a write that nobody is left to read. */
#ifndef SEMIHOST_BROKEN_PIPE_H
#define SEMIHOST_BROKEN_PIPE_H

#include <signal.h>

#include "syscalls/call.h"

/* If nothing else has linked raise, the program cannot have set a handler. */
#pragma weak raise

/* __semihost_leave, for the result of a write. A handler must run without the lock. */
static inline long leave_write(long result) {
    enum { SIGPIPE_STATUS = 141 };
    __semihost_unlock();
    if (result == -EPIPE && !raise)
        __semihost_die(SIGPIPE_STATUS);
    if (result == -EPIPE)
        raise(SIGPIPE);
    return __semihost_result(result);
}

#endif
