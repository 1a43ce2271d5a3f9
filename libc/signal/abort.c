/* newlib's abort exits with 1 if SIGABRT is handled, ignored or blocked. */
#include <stdlib.h>
#include <unistd.h>

#include "libc/signal/signals.h"

UNLESS_LINKED void __semihost_force(int number, bool forget) {
    (void)number;
    (void)forget;
}

/* A handler gets one chance, in which it may jump away. */
OVERRIDABLE void abort(void) {
    for (int attempt = 0; attempt < 2; attempt++) {
        __semihost_force(SIGABRT, attempt > 0);
        raise(SIGABRT);
    }
    _exit(128 + SIGABRT); /* The program has a _kill of its own, which returns. */
}
