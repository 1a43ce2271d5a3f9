/* The vector table of our linker scripts, with the CMSIS names, and the stacks of the handlers. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

#define INTERRUPT_STACK_SIZE 4096

    /* It works at any address, so it can be copied to where a core without VBAR wants it. */
    .section .semihost.vectors.0, "ax", %progbits
    .balign 32
    .global __semihost_vectors
__semihost_vectors:
    .rept 8
    ldr pc, [pc, #24]
    .endr
    .word reset
    .irp name, Undef_Handler, SVC_Handler, PAbt_Handler, DAbt_Handler, Hyp_Handler, IRQ_Handler, \
        FIQ_Handler
    .weak \name
    .set \name, unhandled
    .word \name
    .endr

/* An ARM7 cannot enter Thumb code from the table, so a handler there must be in Arm state. */
FUNCTION unhandled, local
    b semihost_fault_handler
END unhandled

/* A call through a null pointer may come here too. A real reset has turned protection off. */
FUNCTION reset, local
    .weak __semihost_protect
    ldr r0, =__semihost_protect
    cmp r0, #0
    mrcne p15, 0, r0, c1, c0, 0
    tst r0, #1
    beq _start
    b __semihost_null_call
END reset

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
    pop {r4, lr}
    bx lr
END __semihost_install_vectors

    .section .bss.__semihost_stacks, "aw", %nobits
    .balign 8
stacks:
    .space INTERRUPT_STACK_SIZE * 7 / 4
