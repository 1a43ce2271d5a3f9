/* From the tick to __semihost_preempt, and back.
 *
 * That function may run a signal's handler, which may jump away, so it must run in Thread mode.
 * PendSV gets it there by returning through a frame that it makes up. Only a return from an exception
 * can restore the interrupted state, so the way back is through PendSV again. */
#include "protocol/operations/assembly.h"

#define ICSR 0xe000ed04
#define SHPR3 0xe000ed20
#define PEND_SV (1 << 28)
#define LOWEST_PEND_SV 0x00ff0000
#define FRAME_SIZE 32
#define FLOAT_FRAME_SIZE 72

FUNCTION semihost_tick
    ldr r0, =ICSR
    ldr r1, [r0, #(SHPR3 - ICSR)]
    ldr r2, =LOWEST_PEND_SV
    orrs r1, r2
    str r1, [r0, #(SHPR3 - ICSR)]
    ldr r1, =PEND_SV
    str r1, [r0]
    bx lr
END semihost_tick

FUNCTION PendSV_Handler
    /* Threads are privileged and use the main stack. Any other code is left alone. */
    mov r2, lr
    lsls r0, r2, #29
    bmi 3f
    mrs r0, control
    lsrs r0, r0, #1
    bcs 3f

    add r3, sp, #FRAME_SIZE /* The stack pointer of the interrupted code, for a debugger. */
    lsls r0, r2, #27
    bmi 1f
    .short 0xeef1, 0x1a10 /* vmrs r1, fpscr: the core puts off saving the FPU until it is used. */
    adds r3, #FLOAT_FRAME_SIZE
1:  ldr r0, [sp, #28]
    lsrs r0, r0, #10 /* This bit of the xPSR says that the core has aligned the stack. */
    bcc 2f
    adds r3, #4
2:  ldr r0, [sp, #24]
    ldr r1, =.Lfinished
    subs r1, r0, r1
    cmp r1, #8
    blo 4f

    cpsid i
    push {r2, r3}
    sub sp, #FRAME_SIZE
    str r0, [sp]
    ldr r1, =.Lin_thread_mode
    str r1, [sp, #24]
    ldr r1, =1 << 24
    str r1, [sp, #28]
    movs r1, #0x10 /* That frame has no FPU registers. */
    orrs r2, r1
3:  bx r2

4:  ldr r0, [sp]
    mov sp, r0
    pop {r2, r3}
    bx r2
END PendSV_Handler

FUNCTION __semihost_interrupted, local
    .cfi_sections .debug_frame
    .cfi_startproc
    .cfi_signal_frame
    .cfi_return_column 15
    .cfi_escape 0x0f, 3, 0x7d, 4, 0x06 /* The caller's SP is at [sp + 4], */
    .cfi_escape 0x10, 14, 2, 0x7d, 28  /* its LR at [sp + 28], */
    .cfi_escape 0x10, 15, 2, 0x7d, 32  /* and its PC at [sp + 32]. */
.Lin_thread_mode:
    bl __semihost_preempt
    bl semihost_tick
    mov r0, sp
    dsb
    cpsie i
.Lfinished:
    isb
1:  b 1b
    .cfi_endproc
END __semihost_interrupted

    .section .rodata.__semihost_has_hook, "a", %progbits
    .global __semihost_has_hook
__semihost_has_hook:
    .byte 1
