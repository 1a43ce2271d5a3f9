/* How a call ends. Inside the library, a negative result is minus an errno value. */
#ifndef SEMIHOST_CALL_H
#define SEMIHOST_CALL_H

#include "protocol/host.h"
#include "syscalls/hooks.h"

/* Turns a negative result into -1 and errno. */
long __semihost_result(long result);
/* The same, and releases the lock. */
long __semihost_leave(long result);

/* Defines a call that always fails. */
#define UNSUPPORTED(declaration)                                                                   \
    OVERRIDABLE declaration {                                                                      \
        errno = ENOSYS;                                                                            \
        return -1;                                                                                 \
    }

#endif
