/* See libc/signal/signals.h. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_call_on_stack
    push {r4, r5, r6, lr}
    mov r4, sp
#if __ARM_ARCH >= 8
    /* The other stack may lie below the limit of this one. */
    mrs r5, msplim
    movs r6, #0
    msr msplim, r6
#endif
    mov sp, r2
    blx r1
    mov sp, r4
#if __ARM_ARCH >= 8
    msr msplim, r5
#endif
    pop {r4, r5, r6, pc}
END __semihost_call_on_stack
