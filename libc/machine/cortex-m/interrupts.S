/* See libc/atomic/atomic.h. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_hold_interrupts
    mrs r0, primask
    cpsid i
    bx lr
END __semihost_hold_interrupts

FUNCTION __semihost_restore_interrupts
    msr primask, r0
    bx lr
END __semihost_restore_interrupts
