/* See crt0/fault_signal.h. The state is EXC_RETURN, PRIMASK and the main stack pointer. */
#include "crt0/cortex-m/registers.h"
#include "protocol/operations/assembly.h"

#define FPCCR 0xe000ef34
#define FRAME_SIZE 32
#define STACK_SIZE 512

/* In place of the weak one in fault.S, which reuses the program's stack. It changes r0 and r2. */
FUNCTION __semihost_choose_crash_stack
    ldr r2, =__semihost_fault_state
    mov r0, ip
    str r0, [r2, #4]
    lsls r0, r0, #28 /* This bit of EXC_RETURN is set for Thread mode. */
    asrs r0, r0, #31
    ands r0, r1
    str r0, [r2]
    mrs r0, primask
    str r0, [r2, #8]
    mov r0, sp
    str r0, [r2, #12]
#if __ARM_ARCH >= 8
    /* Under another layout than ours, this stack may lie below the limit of the main one. */
    ldr r2, =stack
    mrs r0, msplim
    cmp r0, r2
    bls 1f
    movs r0, #0
    msr msplim, r0
1:
#endif
    ldr r0, =stack + STACK_SIZE
    bx lr
END __semihost_choose_crash_stack

/* Returns from the exception through a frame that it makes up, of the kind with no FPU registers. */
FUNCTION __semihost_leave_fault
    subs r0, #FRAME_SIZE
    subs r1, #1 /* In a frame, the Thumb bit is in the xPSR and not in the PC. */
    str r1, [r0, #24]
    ldr r1, =1 << 24
    str r1, [r0, #28]
#if !BASELINE
    ldr r1, =CFSR /* Its bits stay until they are written back, and would confuse the next fault. */
    ldr r2, [r1]
    str r2, [r1]
#endif
    ldr r3, =__semihost_fault_state
    ldr r4, [r3, #4]
    lsls r1, r4, #27
    bmi 1f
    /* The core was going to save the FPU's registers in the old frame, once they were next used. */
    ldr r1, =FPCCR
    ldr r2, [r1]
    movs r5, #1
    bics r2, r5
    str r2, [r1]
    adds r4, #0x10
1:  lsls r1, r4, #29 /* This bit is set if the program was on the process stack. */
    bpl 2f
    msr psp, r0
    ldr r0, [r3, #12]
2:
#if __ARM_ARCH >= 8
    mrs r1, msplim
    cmp r1, r0
    bls 3f
    movs r1, #0
    msr msplim, r1
3:
#endif
    mov sp, r0
    ldr r1, [r3, #8]
    msr primask, r1
    bx r4
END __semihost_leave_fault

    .section .bss.__semihost_signal_stack, "aw", %nobits
    .balign 8
stack:
    .space STACK_SIZE
