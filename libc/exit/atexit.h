/* What exit runs. newlib's own list stops at 32 functions, and in nano ignores C++ destructors. */
#ifndef SEMIHOST_ATEXIT_H
#define SEMIHOST_ATEXIT_H

/* Runs those registered for `module`, or all if it is null. */
void __semihost_run_exit_functions(int status, void *module);

/* nano's exit refers to it only weakly, so whatever has work for exit brings it in. */
__asm__(".global __wrap___call_exitprocs");

#endif
