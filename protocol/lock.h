/* How the library takes the program's lock, semihost_lock. */
#ifndef SEMIHOST_LOCK_H
#define SEMIHOST_LOCK_H

#include <semihost.h>

#if LEAN /* It runs no handler for a fault, and so has no use for the count. */
#define __semihost_lock semihost_lock
#define __semihost_unlock semihost_unlock
#else
void __semihost_lock(void);
void __semihost_unlock(void);
#endif

/* lock_count.c, from here on. With our own threads, to hold the lock means "do not switch". */
extern volatile unsigned __semihost_holds;
/* Unless it is null, this is called when the last hold is given up. */
extern void (*volatile __semihost_put_off)(void);
/* Gives up all the library's holds, and says how many there were. The caller has one of them. */
unsigned __semihost_unlock_all(void);

#endif
