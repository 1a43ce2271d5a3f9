/* Gives the handlers of our table their stacks, and puts the table in force. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

#define INTERRUPT_STACK_SIZE 4096

    .weak __semihost_protect

/* Returns 0 if the table is not in force: without VBAR, that takes a board that we know. */
FUNCTION __semihost_install_vectors
    push {r4, lr}
    mrs r4, cpsr
    msr cpsr_c, #(MODE_IRQ | PSR_NO_INTERRUPTS)
    ldr sp, =stacks + INTERRUPT_STACK_SIZE
    msr cpsr_c, #(MODE_FIQ | PSR_NO_INTERRUPTS)
    ldr sp, =stacks + INTERRUPT_STACK_SIZE * 5 / 4
    msr cpsr_c, #(MODE_ABORT | PSR_NO_INTERRUPTS)
    ldr sp, =stacks + INTERRUPT_STACK_SIZE * 6 / 4
    msr cpsr_c, #(MODE_UNDEFINED | PSR_NO_INTERRUPTS)
    ldr sp, =stacks + INTERRUPT_STACK_SIZE * 7 / 4
    msr cpsr_c, r4
#if __ARM_ARCH_PROFILE == 'A'
    ldr r0, =__semihost_vectors
    mcr p15, 0, r0, c12, c0, 0
#endif
    ldr r0, =__semihost_protect
    cmp r0, #0
    movne lr, pc
    bxne r0
#if __ARM_ARCH_PROFILE == 'A'
    mov r0, #1
#endif
    pop {r4, lr}
    bx lr
END __semihost_install_vectors

    .section .bss.__semihost_stacks, "aw", %nobits
    .balign 8
stacks:
    .space INTERRUPT_STACK_SIZE * 7 / 4
