/* Each mode has a stack pointer of its own, which an interrupt or a fault needs. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

.macro SET_STACK mode, top
    msr cpsr_c, #(\mode | PSR_NO_INTERRUPTS)
    mov sp, \top
.endm

/* As with rdimon, a program may have its own function of this name. It is entered with the top of
 * the stack in SP, and leaves there the top of what main may use. */
FUNCTION _stack_init, weak
    mov r4, lr
    mov r5, sp
    sub sp, sp, #24
    mov r0, sp
    mov r1, r5
    bl __semihost_plan_stacks
    pop {r0-r3, r6, r7}
    mrs r5, cpsr
    SET_STACK MODE_FIQ, r0
    SET_STACK MODE_ABORT, r1
    SET_STACK MODE_UNDEFINED, r2
    SET_STACK MODE_IRQ, r3
    SET_STACK MODE_SYSTEM, r7
    SET_STACK MODE_SVC, r6
    msr cpsr_c, r5
    mov sp, r6
    bx r4
END _stack_init
