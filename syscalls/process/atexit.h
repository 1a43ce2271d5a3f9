/* What exit runs. newlib's own list stops at 32 functions, and in nano ignores C++ destructors. */
#ifndef SEMIHOST_ATEXIT_H
#define SEMIHOST_ATEXIT_H

/* Runs those registered for `module`, or all if it is null. */
void __semihost_run_exit_functions(int status, void *module);
/* Set by our start-up code. Any other start-up code looks after .fini_array itself. */
extern void (*__semihost_destructors)(void);

#endif
