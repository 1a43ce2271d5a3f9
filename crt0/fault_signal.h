/* Turns a fault into a signal, for a program that has set a handler. The handler must run as the
 * program's own code does, and not in the core's exception state, since it may jump away and go on.
 * So each architecture has a way to leave that state, into a function that is not the one that
 * faulted. That one is never resumed. */
#ifndef SEMIHOST_FAULT_SIGNAL_H
#define SEMIHOST_FAULT_SIGNAL_H

#include <stdint.h>

/* Filled in by the architecture's code, on its way to the report. */
struct fault {
    uintptr_t stack; /* The program's stack pointer; 0 if it was itself in an exception handler. */
    uintptr_t state[3];
};
extern struct fault __semihost_fault_state;

/* leave.S: runs `function`, which must not return, with the stack pointer at `top`. */
_Noreturn void __semihost_leave_fault(uintptr_t top, void (*function)(void));

#endif
