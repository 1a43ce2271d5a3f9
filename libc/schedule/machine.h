/* Between the scheduler and the core. */
#ifndef SEMIHOST_MACHINE_H
#define SEMIHOST_MACHINE_H

#include "libc/atomic/atomic.h"

/* The registers of a thread that is not running. machine/ and the GDB host know the layout. */
struct context {
    uintptr_t stack, resume;
    uintptr_t saved[12]; /* The callee-saved ones, in order. */
    uintptr_t thread_pointer, stack_limit;
};

struct float_state {
    uint64_t words[33];
};

/* machine/switch.S. Interrupts are held for the first, which returns when `from` is switched to. */
void __semihost_switch(struct context *from, const struct context *to);
void __semihost_save_floats(struct float_state *state);
void __semihost_load_floats(const struct float_state *state);
void __semihost_allow_interrupts(void);
/* False in an interrupt handler, and wherever the program has turned interrupts off. */
bool __semihost_is_interruptible(void);
/* Whether the program has turned on any interrupt of its own. Our tick is off for this. */
bool __semihost_has_own_interrupts(void);

/* crt0/, if specs/threads has found the timer free. False if the board has none that we know. */
bool __semihost_take_timer(void);
/* The next tick comes after so many nanoseconds, or with 0 never. */
enum { TICK_NS = 2 * 1000 * 1000 };
void __semihost_load_timer(uint32_t nanoseconds);
/* Makes a write there fault, in place of the last guard. `size` is 0, or a power of two that
 * divides `start`. */
void __semihost_set_guard(uintptr_t start, size_t size);

/* tick.c. The tick calls this on the stack that it has interrupted, as if the code at `pc` had done
 * so. Interrupts are held, before and after. */
void __semihost_preempt(uintptr_t pc);
/* For the end of the run: no other thread and no handler will run again. It needs no lock. */
void __semihost_stop_threads(void);
/* alarm.c: has the program that an exec is about to start inherit the alarm. */
void __semihost_pass_alarm_on(void);
/* scheduler.c: whether that stack pointer is past the end of the running thread's stack. */
bool __semihost_has_left_thread_stack(uintptr_t pointer);
/* The top of the thread's stack that holds that address, or 0. main's does not count. */
uintptr_t __semihost_top_of_thread_stack(uintptr_t address);

#endif
