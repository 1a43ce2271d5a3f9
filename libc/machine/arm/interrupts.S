/* See libc/atomic/atomic.h. */
#include "protocol/operations/assembly.h"

#define NO_IRQ_OR_FIQ 0xc0

FUNCTION __semihost_hold_interrupts
    mrs r0, cpsr
    orr r1, r0, #NO_IRQ_OR_FIQ
    msr cpsr_c, r1
    bx lr
END __semihost_hold_interrupts

FUNCTION __semihost_restore_interrupts
    msr cpsr_c, r0
    bx lr
END __semihost_restore_interrupts
