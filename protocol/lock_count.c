/* A signal's handler may jump out of a call that holds the lock, perhaps several times over. To let
 * go of it then, the holds must have been counted. Only a program that can set a handler links
 * this file, whose functions then replace those of lock_as_is.c. */
#include "protocol/lock.h"

static unsigned holds; /* The lock itself guards this. */

void __semihost_lock(void) {
    semihost_lock();
    holds++;
}

void __semihost_unlock(void) {
    holds--;
    semihost_unlock();
}

void __semihost_unlock_all(void) {
    unsigned count = holds;
    for (holds = 0; count; count--)
        semihost_unlock();
}
