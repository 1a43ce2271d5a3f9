/* What every part of the scheduler looks at: the list of threads, and whether there is a tick. */
#include "libc/schedule/thread.h"

extern char __semihost_thread_pointer[] __attribute__((weak));

struct thread __semihost_main_thread = {
    .id = 1, .context.thread_pointer = (uintptr_t)__semihost_thread_pointer};
struct thread *__semihost_thread = &__semihost_main_thread;

bool __semihost_is_ticking;
bool __semihost_has_quick_traps;

UNLESS_LINKED void __semihost_load_timer(uint32_t nanoseconds) {
    (void)nanoseconds;
}

void __semihost_set_tick(uint32_t nanoseconds) {
    if (__semihost_is_ticking)
        __semihost_load_timer(nanoseconds);
}
