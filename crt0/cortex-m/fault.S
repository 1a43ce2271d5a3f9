/* Skips a semihosting call that found no debugger, and sends all else to the crash report.
 * It uses no stack until it has moved to a good one. */
#include "crt0/cortex-m/registers.h"
#include "protocol/operations/assembly.h"
#include "protocol/operations/link.h"

    .weak __semihost_ram_start, __semihost_ram_end, __semihost_trap_instruction

FUNCTION __semihost_exception
    mov r0, lr
    mov r1, sp
LABEL __semihost_exception_at /* r0 is EXC_RETURN, r1 the main stack pointer at entry. */
    mov ip, r0
    lsls r0, r0, #29
    bpl 1f
    mrs r1, psp
1:  ldr r2, =VTOR
    ldr r3, [r2, #(CFSR - VTOR)]
#if __ARM_ARCH >= 8
    /* A secure handler may be given a fault of non-secure code. The frame is then on one of that
     * code's two stacks, and its status is in other registers. */
    mov r0, ip
    lsls r2, r0, #31 /* This bit of EXC_RETURN is set if the handler is secure, */
    bpl 7f
    lsls r2, r0, #25 /* and this one if the code was. */
    bmi 7f
    ldr r3, =CFSR_NON_SECURE
    mrs r1, msp_ns
    lsls r0, r0, #28 /* Thread mode may be on the process stack. */
    bpl .Lcrash
    mrs r0, control_ns
    lsls r0, r0, #30
    bpl .Lcrash
    mrs r1, psp_ns
    b .Lcrash
7:
#endif
#if BASELINE
    /* Reading a bad frame would lock the core up. Failing better bounds, RAM is taken to run from
     * the megabyte that holds .bss to the end of the architecture's SRAM region. */
    ldr r0, =__semihost_ram_end
    ldr r2, =__semihost_ram_start
    cmp r0, #0
    bne 2f
    ldr r0, =0x40000000
    ldr r2, =__semihost_link
    lsrs r2, r2, #20
    lsls r2, r2, #20
2:  subs r0, #32
    cmp r1, r0
    bhi 3f
    cmp r1, r2
    bhs 4f
3:  ldr r0, =CFSR_STACKING & 0xffff
    orrs r3, r0
4:
#endif
    cmp r3, #0
    bne .Lcrash
    mrs r0, ipsr
    cmp r0, #EXCEPTION_HARD_FAULT
    bne .Lcrash
    ldr r2, [r1, #24]
#if BASELINE
    /* Nor is it safe to read at the PC, which may be what faulted. */
    ldr r0, =__semihost_trap_instruction
    cmp r0, #0
    beq .Lcrash
#else
    ldrh r2, [r2]
    movw r0, #0xbeab
#endif
    cmp r2, r0
    bne .Lcrash

    /* A host that has answered before is still there, but refuses unprivileged calls. */
    ldr r2, =__semihost_link
    ldr r0, [r2]
    cmp r0, #LINK_CONNECTED
    bne 6f
    mrs r0, control
    lsrs r0, r0, #1
    bcs .Lcrash
6:  ldr r0, =LINK_ABSENT
    str r0, [r2]
    mvns r3, r3
    str r3, [r1]
    ldr r0, [r1, #24]
    adds r0, #2
    str r0, [r1, #24]
    bx lr

.Lcrash:
    .global __semihost_fault_arrives /* See host/gdb/semihost_gdb/faults.py. */
__semihost_fault_arrives:
    SHOW_TO_RUNNER r0
    bl __semihost_choose_crash_stack
    cpsid i
#if BASELINE
    mov r2, r0
    subs r2, #16
    mov sp, r2
    stm r2!, {r4-r7}
    mov r2, sp
#else
    mov sp, r0
#endif
    movs r0, r3
    bl __semihost_crash
END __semihost_exception

/* Gives a stack in r0, given the frame in r1 and EXC_RETURN in ip. The oldest part of the main stack
 * is the safest RAM to reuse, unless the frame is there. */
FUNCTION __semihost_choose_crash_stack, weak
    ldr r0, =VTOR
    ldr r0, [r0]
    ldr r0, [r0]
    subs r2, r0, r1
    lsrs r2, r2, #9
    bne 1f
    movs r0, r1
1:  bx lr
END __semihost_choose_crash_stack
