/* The entry point on M profile. */
#include "protocol/operations/assembly.h"

    .global main /* So that a main in a library is found. */
    .weak end

FUNCTION _start
LABEL _mainCRTStartup
    mov r0, sp
    cmp r0, #0
    bne 3f
    ldr r1, =end + 512 /* With rdimon, a vector table need not give a stack. */
    mov sp, r1
3:  mrs r1, msp
    cmp r1, #0
    beq 2f
    bl __semihost_foreign_stack
    mov sp, r0
    .weak _stack_init
    bl _stack_init
    .weak __semihost_protect
    ldr r0, =__semihost_protect
    cmp r0, #0
    beq 1f
    blx r0
1:  bl __semihost_start
2:  bl __semihost_clear_bss
    bl __semihost_run_in_user_mode
END _start

/* Our Reset_Handler comes straight here. */
FUNCTION __semihost_start
#if __ARM_ARCH_ISA_THUMB >= 2 && (defined(__ARM_FP) || defined(__ARM_FEATURE_DSP) || __ARM_ARCH >= 8)
    /* The FPU and MVE. A soft-float multilib can be serving code that uses MVE. */
    ldr r0, =0xe000ed88
    ldr r1, [r0]
    orr r1, r1, #(0xf << 20)
    str r1, [r0]
    dsb
    isb
#endif
    bl __semihost_load_memory
    bl __semihost_run
END __semihost_start

/* Under qemu-arm the stack and the data are ready, but neither the linker script's RAM nor the
 * system registers are there. It is known by MSP, which reads as zero. */
FUNCTION __semihost_run_in_user_mode
    ldr r0, =__semihost_heap
    bl __semihost_find_user_heap
    bl __semihost_run
END __semihost_run_in_user_mode
