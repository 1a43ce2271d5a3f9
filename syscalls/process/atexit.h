/* What exit runs. newlib's own list stops at 32 functions, and in nano ignores C++ destructors. */
#ifndef SEMIHOST_ATEXIT_H
#define SEMIHOST_ATEXIT_H

/* Runs those registered for `module`, or all if it is null. */
void __semihost_run_exit_functions(int status, void *module);
/* Part of our start-up code. Any other start-up code looks after .fini_array itself. */
void __semihost_run_destructors(void);

#endif
