/* Signals within the program. Nothing on the host can send one. */
#ifndef SEMIHOST_SIGNALS_H
#define SEMIHOST_SIGNALS_H

#include <signal.h>

#include "syscalls/call.h"

/* actions.c. That file is linked only if the program can have set a handler or a mask, so its
 * users have defaults.
 * Does what the program has asked for. Gives what raise should. */
int __semihost_deliver(int number);
/* Unblocks the signal, and if `forget` is set, gives it its default action again. */
void __semihost_force(int number, bool forget);

/* For a fault at the stack pointer `own`, which may not be `usable`. Gives the top of the stack
 * that the handler should run on, or 0 if none can run. It trusts little in RAM. */
uintptr_t __semihost_stack_for_fault(int number, uintptr_t own, bool usable);
/* Runs that handler. */
void __semihost_deliver_fault(int number, void *address);

/* To be called before a jump, which may lead out of a handler. */
void __semihost_prepare_jump(void);

/* abandon.c: for the running task, which will never return to the calls that it is in. */
void __semihost_abandon_calls(void);

/* machine/: calls `function` with the stack pointer at `top`. */
void __semihost_call_on_stack(void *argument, void (*function)(void *), void *top);

static inline bool is_signal(int number) {
    return number > 0 && number < NSIG;
}

static inline sigset_t bit_of(int number) {
    return (sigset_t)1 << number;
}

#endif
