#include <sched.h>

#include "libc/threads/threads.h"

OVERRIDABLE int sched_yield(void) {
    __semihost_lock();
    __semihost_give_way(NULL);
    return leave_with(0);
}

OVERRIDABLE int pthread_yield(void) {
    return sched_yield();
}
