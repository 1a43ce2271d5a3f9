/* newlib calls getenv with this lock held. See retargetable.c for the order. */
#include "syscalls/call.h"

void __real___tz_lock(void), __wrap___tz_lock(void);
void __real___tz_unlock(void), __wrap___tz_unlock(void);

OVERRIDABLE void __wrap___tz_lock(void) {
    __semihost_lock();
    __real___tz_lock();
}

OVERRIDABLE void __wrap___tz_unlock(void) {
    __real___tz_unlock();
    __semihost_unlock();
}
