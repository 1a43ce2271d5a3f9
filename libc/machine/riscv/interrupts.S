/* See libc/atomic/atomic.h. */
#include "protocol/operations/assembly.h"

#define MSTATUS_MIE 8

FUNCTION __semihost_hold_interrupts
    csrrci a0, mstatus, MSTATUS_MIE
    andi a0, a0, MSTATUS_MIE
    ret
END __semihost_hold_interrupts

FUNCTION __semihost_restore_interrupts
    csrs mstatus, a0
    ret
END __semihost_restore_interrupts
