/* Skips a semihosting call that found no debugger, and sends all else to the crash report. */
#include "libc/machine/riscv/words.h"
#include "protocol/operations/assembly.h"
#include "protocol/operations/link.h"

#define CAUSE_BREAKPOINT 3
#define MSTATUS_MPP_SHIFT 11
#define STACK_SIZE (__riscv_xlen * 16)

/* Code may be aligned to two bytes only. */
.macro EXPECT offset, value
    csrr a0, mepc
    lhu a0, \offset(a0)
    li t0, \value
    bne a0, t0, 2f
.endm

/* a0 is the call's result or of no more use, so it is free. The stack is used only for an ebreak. */
FUNCTION semihost_fault_handler
    csrr a0, mcause
    addi a0, a0, -CAUSE_BREAKPOINT
    bnez a0, .Lcrash
    addi sp, sp, -16
    STORE t0, 0(sp)
    STORE ra, 8(sp)
    jal try_to_skip
    LOAD t0, 0(sp)
    LOAD ra, 8(sp)
    addi sp, sp, 16
    beqz a0, .Lcrash
    mret

LABEL __semihost_fault
    mv t1, ra
    csrr a0, mcause
    addi a0, a0, -CAUSE_BREAKPOINT
    bnez a0, 1f
    jal try_to_skip
    beqz a0, 1f
    jr t1
1:  mv ra, zero /* The handler has put the program's away. */

.Lcrash:
    mv a0, sp
    mv a1, ra
    .option push
    .option norelax
    .weak __global_pointer$
    lla gp, __global_pointer$
    .option pop
    lla sp, stack + STACK_SIZE
    lla t0, semihost_fault_handler
    csrrw a5, mtvec, t0
    csrr a2, mcause
    csrr a3, mepc
    csrr a4, mtval
    .global __semihost_fault_arrives /* See host/gdb/semihost_gdb/faults.py. */
__semihost_fault_arrives:
    SHOW_TO_RUNNER t0
    call __semihost_crash

/* Gives -1 if it has stepped over a semihosting call, and 0 if not. Changes only a0 and t0. */
try_to_skip:
    EXPECT 0, 0x0073
    EXPECT -4, 0x1013
    EXPECT -2, 0x01f0
    EXPECT 4, 0x5013
    EXPECT 6, 0x4070
    /* A host that has answered before is still there, but refuses unprivileged calls. */
    lla t0, __semihost_link
    lw a0, 0(t0)
    addi a0, a0, -LINK_CONNECTED
    bnez a0, 1f
    csrr a0, mstatus
    srli a0, a0, MSTATUS_MPP_SHIFT
    andi a0, a0, 3
    beqz a0, 2f
1:  li a0, LINK_ABSENT
    sw a0, 0(t0)
    csrr a0, mepc
    addi a0, a0, 4
    csrw mepc, a0
    li a0, -1
    ret
2:  li a0, 0
    ret
END semihost_fault_handler

    .section .bss.__semihost_fault_stack, "aw", %nobits
    .balign 16
stack:
    .space STACK_SIZE
