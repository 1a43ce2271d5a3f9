/* The lock of a program with one task. */
#include "protocol/lock.h"

static void do_nothing(void) {}

void semihost_lock(void) __attribute__((weak, alias("do_nothing")));
void semihost_unlock(void) __attribute__((weak, alias("do_nothing")));

#if !LEAN /* Unless lock_count.c is linked. */
__attribute__((weak)) void __semihost_lock(void) {
    semihost_lock();
}

__attribute__((weak)) void __semihost_unlock(void) {
    semihost_unlock();
}
#endif
