/* See libc/schedule/machine.h. */
#include "crt0/cortex-m/registers.h"
#include "protocol/operations/assembly.h"

#define STACK_LIMIT 60
#define CPACR 0xe000ed88
#define NVIC_ISER 0xe000e100
#if __ARM_ARCH < 7
#define INTERRUPT_WORDS 1
#else
#define INTERRUPT_WORDS 8
#endif
#define SYST_CSR 0xe000e010

FUNCTION __semihost_switch
#if __ARM_ARCH >= 8
    mrs r2, msplim
    str r2, [r0, #STACK_LIMIT]
    movs r2, #0
    msr msplim, r2
#endif
    mov r2, sp
    mov r3, lr
    stm r0!, {r2-r7}
    mov r2, r8
    mov r3, r9
    mov r4, r10
    mov r5, r11
    stm r0!, {r2-r5}
    movs r0, #24
    adds r0, r1
    ldm r0!, {r2-r5}
    mov r8, r2
    mov r9, r3
    mov r10, r4
    mov r11, r5
    movs r0, r1
    ldm r0!, {r2-r7}
    mov sp, r2
#if __ARM_ARCH >= 8
    ldr r2, [r1, #STACK_LIMIT]
    msr msplim, r2
#endif
    movs r2, #0 /* For a new thread, this ends the chain of calls. */
    mov lr, r2
    bx r3
END __semihost_switch

/* A multilib with no FPU may be serving code that has one, so that is found out as it runs. The
 * instructions are given as data, which keeps them out of the object's attributes. The core itself
 * saves the lower 16 registers. */
.macro RETURN_IF_NO_FPU
#if BASELINE
    bx lr
#else
    ldr r1, =CPACR
    ldr r1, [r1]
    tst r1, #1 << 20
    it eq
    bxeq lr
#endif
.endm

FUNCTION __semihost_save_floats
    RETURN_IF_NO_FPU
    .short 0xeca0, 0x8a10 /* vstm r0!, {s16-s31} */
    .short 0xeef1, 0x1a10 /* vmrs r1, fpscr */
    str r1, [r0]
    bx lr
END __semihost_save_floats

FUNCTION __semihost_load_floats
    RETURN_IF_NO_FPU
    .short 0xecb0, 0x8a10 /* vldm r0!, {s16-s31} */
    ldr r1, [r0]
    .short 0xeee1, 0x1a10 /* vmsr fpscr, r1 */
    bx lr
END __semihost_load_floats

FUNCTION __semihost_allow_interrupts
    cpsie i
    bx lr
END __semihost_allow_interrupts

FUNCTION __semihost_is_interruptible
    mrs r1, ipsr
    mrs r0, primask
    orrs r1, r0
#if !BASELINE
    mrs r0, basepri
    orrs r1, r0
#endif
    rsbs r0, r1, #0 /* These two give 1 for 0, and 0 for any other. */
    adcs r0, r1
    bx lr
END __semihost_is_interruptible

FUNCTION __semihost_has_own_interrupts
    ldr r0, =SYST_CSR
    ldr r0, [r0]
    movs r1, #2 /* TICKINT */
    ands r0, r1
    ldr r1, =NVIC_ISER
    .rept INTERRUPT_WORDS
    ldm r1!, {r2}
    orrs r0, r2
    .endr
    subs r1, r0, #1 /* These two give 0 for 0, and 1 for any other. */
    sbcs r0, r1
    bx lr
END __semihost_has_own_interrupts
