/* exit's first step. It is apart from the list so that a program that has none does not pay. */
#include "syscalls/process/atexit.h"

#pragma weak __semihost_run_exit_functions
#pragma weak __semihost_run_destructors

void __wrap___call_exitprocs(int status, void *module);

void __wrap___call_exitprocs(int status, void *module) {
    if (__semihost_run_exit_functions)
        __semihost_run_exit_functions(status, module);
    if (!module && __semihost_run_destructors)
        __semihost_run_destructors();
}
