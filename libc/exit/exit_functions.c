/* exit's first step. It is apart from the list so that a program that has none does not pay. */
#include "libc/exit/atexit.h"
#include "syscalls/hooks.h"

UNLESS_LINKED void __semihost_run_exit_functions(int status, void *module) {
    (void)status;
    (void)module;
}

extern void (*const __fini_array_start[])(void) __attribute__((weak));
extern void (*const __fini_array_end[])(void) __attribute__((weak));

void __wrap___call_exitprocs(int status, void *module);

void __wrap___call_exitprocs(int status, void *module) {
    __semihost_run_exit_functions(status, module);
    static void (*const *last)(void) = __fini_array_end; /* A destructor may call exit. */
    while (!module && last != __fini_array_start)
        (*--last)();
}
