/* See libc/schedule/machine.h. Threads run in Supervisor mode, as main does. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

#define THREAD_POINTER 56
#define NO_FIQ 0x40
#define NO_IRQ 0x80

FUNCTION __semihost_switch
    mov r2, sp
    mov r3, lr
    stm r0, {r2-r11}
    mrc p15, 0, r2, c0, c0, 0 /* A core that has ID registers has these two as well. */
    mvn r2, r2
    tst r2, #0xf0000
    bne 1f
    ldr r2, [r1, #THREAD_POINTER]
    mcr p15, 0, r2, c13, c0, 3
    .inst 0xf57ff01f /* clrex */
1:  ldm r1, {r2-r11}
    mov sp, r2
    mov lr, #0 /* For a new thread, this ends the chain of calls. */
    bx r3
END __semihost_switch

/* Sets Z if the FPU has 32 double registers. */
.macro TEST_UPPER_HALF
#if __ARM_ARCH >= 7
    .inst 0xeef71a10 /* vmrs r1, mvfr0 */
    and r1, r1, #15
    cmp r1, #2
#else
    movs r1, #1
#endif
.endm

FUNCTION __semihost_save_floats
#ifdef __ARM_FP
    .inst 0xeca00b20 /* vstm r0!, {d0-d15} */
    TEST_UPPER_HALF
    .inst 0x0ce00b20 /* vstmeq r0!, {d16-d31} */
    .inst 0xeef11a10 /* vmrs r1, fpscr */
    str r1, [r0]
#endif
    bx lr
END __semihost_save_floats

FUNCTION __semihost_load_floats
#ifdef __ARM_FP
    .inst 0xecb00b20 /* vldm r0!, {d0-d15} */
    TEST_UPPER_HALF
    .inst 0x0cf00b20 /* vldmeq r0!, {d16-d31} */
    ldr r1, [r0]
    .inst 0xeee11a10 /* vmsr fpscr, r1 */
#endif
    bx lr
END __semihost_load_floats

FUNCTION __semihost_allow_interrupts
    mrs r0, cpsr
    bic r0, r0, #NO_IRQ
    msr cpsr_c, r0
    bx lr
END __semihost_allow_interrupts

FUNCTION __semihost_is_interruptible
    mrs r0, cpsr
    and r0, r0, #(NO_IRQ | MODE_MASK)
    subs r0, r0, #MODE_SVC
    moveq r0, #1
    movne r0, #0
    bx lr
END __semihost_is_interruptible

FUNCTION __semihost_has_own_interrupts
    ldr r1, =__semihost_our_interrupts
    ldr r1, [r1]
    mrs r0, cpsr
    orr r0, r0, r1
    mvn r0, r0
    ands r0, r0, #(NO_IRQ | NO_FIQ)
    movne r0, #1
    bx lr
END __semihost_has_own_interrupts

/* As bits of the CPSR. With our tick, crt0/arm/preempt.S has another. */
    .section .rodata.__semihost_our_interrupts, "a", %progbits
    .balign 4
    .weak __semihost_our_interrupts
__semihost_our_interrupts:
    .word 0
