/* The library's hold on the lock, unless lock_count.c is linked. */
#include "protocol/lock.h"

__attribute__((weak)) void __semihost_lock(void) {
    semihost_lock();
}

__attribute__((weak)) void __semihost_unlock(void) {
    semihost_unlock();
}
