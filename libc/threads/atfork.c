#include <pthread.h>

#include "syscalls/hooks.h"

/* fork always fails, so these would never be called. */
OVERRIDABLE int pthread_atfork(void (*before)(void), void (*in_parent)(void),
                               void (*in_child)(void)) {
    (void)before, (void)in_parent, (void)in_child;
    return 0;
}
