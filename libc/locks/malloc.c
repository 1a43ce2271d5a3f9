/* malloc takes our lock as well as newlib's, which an RTOS may have filled in. See
 * retargetable.c for the order. */
#include "protocol/lock.h"

struct _reent;
void __real___malloc_lock(struct _reent *reent);
void __real___malloc_unlock(struct _reent *reent);
void __wrap___malloc_lock(struct _reent *reent);
void __wrap___malloc_unlock(struct _reent *reent);

__attribute__((weak)) void __wrap___malloc_lock(struct _reent *reent) {
    __semihost_lock();
    __real___malloc_lock(reent);
}

__attribute__((weak)) void __wrap___malloc_unlock(struct _reent *reent) {
    __real___malloc_unlock(reent);
    __semihost_unlock();
}
