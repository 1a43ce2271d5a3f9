/* See libc/signal/signals.h. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_call_on_stack
    push {r4, lr}
    mov r4, sp
    mov sp, r2
    mov lr, pc
    bx r1
    mov sp, r4
    pop {r4, lr}
    bx lr
END __semihost_call_on_stack
