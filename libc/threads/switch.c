/* What changes hands at a switch, besides the registers: the parts of the C and C++ libraries'
 * state that belong to one thread, and the guard. */
#include <string.h>

#include "libc/threads/numbers.h"
#include "libc/threads/threads.h"
#include "protocol/memory.h"
#include "protocol/record.h"

/* The exceptions that are being handled, and those in flight. Arm has the third word. */
struct exceptions {
#ifdef __arm__
    uintptr_t words[3];
#else
    uintptr_t words[2];
#endif
};
struct exceptions *__cxa_get_globals(void) __attribute__((weak));

void __semihost_use_stack(uintptr_t id, const char *floor, const char *top);

static struct thread *previous;

/* For --stats, which follows the calls of this. Being weak, it is called with all its arguments. */
__attribute__((noinline, weak)) void __semihost_use_stack(uintptr_t id, const char *floor,
                                                          const char *top) {
    RECORD_ADDRESS(__semihost_use_stack);
    __asm__ volatile("" : : "r"(id), "r"(floor), "r"(top) : "memory");
}

void __semihost_count_time(void) {
    static int64_t last;
    int64_t now = __semihost_read_clock(CLOCK_PROCESS_CPUTIME_ID);
    if (now < 0)
        return;
    __semihost_thread->processor_time += now < last ? now : now - last; /* A fork starts it at 0. */
    last = now;
}

/* A thread cannot free the stack that it is on, so the next one does. */
void __semihost_arrive(void) {
    const struct thread *self = __semihost_thread;
    __semihost_use_stack(self->id, self->floor, self->top);
    __semihost_set_guard((uintptr_t)self->guard, self->guard_size);
    if (!previous->has_ended)
        return;
    __semihost_release(previous->block);
    previous->block = NULL;
    if (previous->is_detached)
        __semihost_drop_thread(previous);
}

void __semihost_switch_state(struct thread *from, struct thread *to) {
    int error = errno;
    struct exceptions exceptions = {{0}};
    if (__cxa_get_globals) {
        exceptions = *__cxa_get_globals();
        *__cxa_get_globals() = (struct exceptions){{0}};
    }
    char *numbers = (char *)_REENT + __semihost_number_fields.offset;
    memcpy(from->numbers, numbers, __semihost_number_fields.size);
    memcpy(numbers, to->numbers, __semihost_number_fields.size);
    if (__semihost_has_quick_traps)
        __semihost_count_time();

    uintptr_t interrupts = __semihost_hold_interrupts();
    previous = from;
    __semihost_thread = to;
    __semihost_switch(&from->context, &to->context);
    __semihost_arrive();
    __semihost_restore_interrupts(interrupts);

    if (__cxa_get_globals)
        *__cxa_get_globals() = exceptions;
    errno = error;
}
