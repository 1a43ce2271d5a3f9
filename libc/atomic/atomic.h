/* The functions that GCC calls for an atomic operation that the core has no instruction for. Its
 * own libatomic is not built for bare metal. Only one core runs the program, so an operation is
 * atomic if no interrupt can come in the middle of it. That takes privileged code. */
#ifndef SEMIHOST_ATOMIC_H
#define SEMIHOST_ATOMIC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* machine/: the first gives the state to pass to the second. */
uintptr_t __semihost_hold_interrupts(void);
void __semihost_restore_interrupts(uintptr_t state);

/* GCC takes these names for its built-in functions, so each is defined under another, with a label.
 * No function needs its arguments for the memory order, which come last and are left out. */
#define LIBRARY_CALL(result, name, ...)                                                            \
    __attribute__((weak)) result ours##name(__VA_ARGS__) __asm__(#name);                           \
    result ours##name(__VA_ARGS__)

#endif
