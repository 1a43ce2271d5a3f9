/* All streams share the one lock that an RTOS gives us. It has no way to be tried, so ftrylockfile
 * waits for it too. */
#include <stdio.h>

#include "syscalls/call.h"

OVERRIDABLE void flockfile(FILE *stream) {
    (void)stream;
    semihost_lock();
}

OVERRIDABLE int ftrylockfile(FILE *stream) {
    (void)stream;
    semihost_lock();
    return 0;
}

OVERRIDABLE void funlockfile(FILE *stream) {
    (void)stream;
    semihost_unlock();
}
