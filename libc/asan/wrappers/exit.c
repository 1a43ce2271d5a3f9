/* The frames of exit lie where main's were, and have slots that they never fill. An old pointer in
 * one would hide a leak, so that part of the stack is cleared first. */
#include "libc/asan/wrapper.h"

enum { WORDS = 64 };

static __attribute__((noinline)) void clear_stack(void) {
    volatile uintptr_t words[WORDS];
    for (int i = 0; i < WORDS; i++)
        words[i] = 0;
    (void)words;
}

WRAPPER(void, exit, int status) {
    clear_stack();
    __real_exit(status);
}

UNDER_THREADS_TOO(exit);
