/* From the tick to __semihost_preempt, and back; and what timer.c cannot say in C. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

#define PSR_NO_IRQ 0x80
#define TIMER_CLEAR 0x1300000c

/* It moves to the interrupted stack, three registers at a time. Code in another mode is left alone. */
FUNCTION IRQ_Handler
    push {r0-r2}
    ldr r0, =TIMER_CLEAR
    str r0, [r0]
    mrs r1, spsr
    and r0, r1, #MODE_MASK
    cmp r0, #MODE_SVC
    popne {r0-r2}
    subsne pc, lr, #4
    sub r2, lr, #4
    mov r0, sp
    add sp, sp, #12
    msr cpsr_c, #(MODE_SVC | PSR_NO_INTERRUPTS)
    push {r2}
    push {r3, r4, ip, lr}
    mov r3, r1
    ldm r0, {r0-r2}
    push {r0-r2}
    push {r3}
    mov r4, sp
    b __semihost_interrupted
END IRQ_Handler

FUNCTION __semihost_interrupted, local
    .cfi_sections .debug_frame
    .cfi_startproc
    .cfi_signal_frame
    .cfi_return_column 15
    .cfi_def_cfa r4, 36
    .cfi_offset r15, -4
    .cfi_offset lr, -8
    .cfi_offset r4, -16
    bic sp, sp, #7
    ldr r0, [r4, #32]
    bl __semihost_preempt
    mov sp, r4
    pop {r3}
    msr spsr_cxsf, r3
    ldm sp!, {r0-r4, ip, lr, pc}^
    .cfi_endproc
END __semihost_interrupted

/* Gives 0 if there is nothing at that address. */
FUNCTION __semihost_read_device
    mov r1, r0
    mov r0, #0
.Lprobe:
    ldr r0, [r1]
    bx lr
END __semihost_read_device

FUNCTION DAbt_Handler
    push {r0}
    ldr r0, =.Lprobe + 8
    cmp r0, lr
    pop {r0}
    bne semihost_fault_handler
    mcr p15, 0, r0, c5, c0, 0 /* crash.c takes a fault status for that of the latest abort. */
    subs pc, lr, #4
END DAbt_Handler

FUNCTION __semihost_read_mode
    mrs r0, cpsr
    and r0, r0, #MODE_MASK
    bx lr
END __semihost_read_mode

FUNCTION __semihost_read_table_base
    mrc p15, 0, r0, c2, c0, 0
    bx lr
END __semihost_read_table_base

FUNCTION __semihost_flush_tlb
    mcr p15, 0, r0, c8, c7, 0
    bx lr
END __semihost_flush_tlb

    .section .rodata.__semihost_our_interrupts, "a", %progbits
    .balign 4
    .global __semihost_our_interrupts
__semihost_our_interrupts:
    .word PSR_NO_IRQ
