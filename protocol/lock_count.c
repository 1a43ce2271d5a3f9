/* A signal's handler may jump out of a call that holds the lock, perhaps several times over. To let
 * go of it then, the holds must have been counted. Only a program that can set a handler links
 * this file, whose functions then replace those of lock_as_is.c. */
#include "protocol/lock.h"

volatile unsigned __semihost_holds; /* The lock itself guards this. */
void (*volatile __semihost_put_off)(void);

void __semihost_lock(void) {
    semihost_lock();
    __semihost_holds++;
}

void __semihost_unlock(void) {
    unsigned left = --__semihost_holds;
    semihost_unlock();
    void (*put_off)(void) = __semihost_put_off;
    if (put_off && !left)
        put_off();
}

unsigned __semihost_unlock_all(void) {
    unsigned count = __semihost_holds;
    for (unsigned left = count; left; left--)
        __semihost_unlock();
    return count;
}
