/* Skips a semihosting call that found no debugger, and sends all else to the crash report.
 * It uses no stack but its own. A semihosting call may change r0 and r1, so those are free. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"
#include "protocol/operations/link.h"

#define STACK_SIZE 768

/* Falls through if the instruction before `return` is a semihosting call to be skipped. */
.macro RECOGNISE return, crash
    mrs r0, cpsr
    and r0, r0, #MODE_MASK
    cmp r0, #MODE_SVC
    cmpne r0, #MODE_UNDEFINED
    bne \crash
    mrs r0, spsr
    tst r0, #PSR_THUMB
    ldrhne r1, [\return, #-2]
    ldreq r1, [\return, #-4]
    ldrne r0, =0xdfab
    ldreq r0, =0xef123456
    cmp r1, r0
    ldrne r0, =0xbabc
    cmpne r1, r0
    ldrne r0, =0xe10f0070
    cmpne r1, r0
    bne \crash

    /* A host that has answered before is still there, but refuses unprivileged calls. */
    ldr r1, =__semihost_link
    ldr r0, [r1]
    cmp r0, #LINK_CONNECTED
    mrseq r0, spsr
    tsteq r0, #0xf
    beq \crash
    ldr r0, =LINK_ABSENT
    str r0, [r1]
    mvn r0, #0
.endm

FUNCTION semihost_fault_handler
    RECOGNISE lr, 1f
    movs pc, lr
1:  mov r2, lr
    b .Lcrash

LABEL __semihost_fault /* r0 is the handler's return address. */
    mov r2, r0
    RECOGNISE r2, .Lcrash
    bx lr

LABEL __semihost_null_call
    mrs r1, cpsr
    mov r0, #0
    mov r2, #0
    b 2f

.Lcrash:
    mrs r0, cpsr
    mrs r1, spsr
    and r0, r0, #MODE_MASK
    /* Fetch SP and LR from the mode that crashed. System mode shares User mode's. */
2:  ands r3, r1, #0xf
    moveq r3, #0xf
    orr r3, r3, #(MODE_USER | PSR_NO_INTERRUPTS)
    msr cpsr_c, r3
    mov r3, sp
    mov r4, lr
    .global __semihost_fault_arrives /* See host/gdb/semihost_gdb/faults.py. */
__semihost_fault_arrives:
    SHOW_TO_RUNNER ip
    ldr sp, =stack + STACK_SIZE
    push {r4, r5}
    bl __semihost_crash
END semihost_fault_handler

    .section .bss.__semihost_fault_stack, "aw", %nobits
    .balign 8
stack:
    .space STACK_SIZE
