/* From the tick to __semihost_preempt, and back. Threads run in machine mode, as main does. */
#include "libc/machine/riscv/words.h"
#include "protocol/operations/assembly.h"

#define MSTATUS_MPIE 0x80
#define MSTATUS_MPP 0x1800
#define MSTATUS_VS_SHIFT 9
#define DIRTY 3
#define TIMER_CAUSE 7
#define FRAME_SIZE (24 * WORD)

/* The frame has these, then the interrupted PC, and then the state of the vector unit. */
#ifdef __riscv_32e
#define CLOBBERED ra, s0, t0, t1, t2, a0, a1, a2, a3, a4, a5
#else
#define CLOBBERED ra, s0, t0, t1, t2, a0, a1, a2, a3, a4, a5, a6, a7, t3, t4, t5, t6
#endif
#define PC_PLACE (17 * WORD)
#define VECTOR_PLACE (18 * WORD)

.macro REGISTERS move
    .set .Lplace, 0
    .irp register, CLOBBERED
    \move \register, .Lplace(sp)
    .set .Lplace, .Lplace + WORD
    .endr
.endm

/* For the program's own trap handler. It has that one's mret go to the code below. */
FUNCTION semihost_tick
    csrr t0, mstatus
    not t0, t0
    li t1, MSTATUS_MPP | MSTATUS_MPIE
    and t0, t0, t1
    bnez t0, 1f
    li t1, MSTATUS_MPIE
    csrc mstatus, t1
    lla t0, .Lafter_own_handler
    csrrw t0, mepc, t0
    lla t1, interrupted_pc
    STORE t0, 0(t1)
1:  ret

.Lafter_own_handler:
    addi sp, sp, -FRAME_SIZE
    REGISTERS STORE
    lla a0, interrupted_pc
    LOAD a0, 0(a0)
    j __semihost_interrupted
END semihost_tick

/* For mtvec. It uses no stack for a fault, which may be that the stack has overflowed. */
FUNCTION __semihost_trap_or_tick
    csrw mscratch, t0
    csrr t0, mcause
    bgez t0, 1f
    slli t0, t0, 1
    addi t0, t0, -2 * TIMER_CAUSE
    bnez t0, 1f
    csrr t0, mscratch
    addi sp, sp, -FRAME_SIZE
    REGISTERS STORE
    csrr a0, mepc
    j __semihost_interrupted
1:  csrr t0, mscratch
    j semihost_fault_handler
END __semihost_trap_or_tick

/* As in switch.S, these are given as data. This stores (0x27) or loads (0x07) all 32 at sp. */
#define VSTART 0x008
#define VCSR 0x00f
#define VL 0xc20
#define VTYPE 0xc21
#define VLENB 0xc22
.macro MOVE_VECTORS opcode
    mv t0, sp
    csrr t1, VLENB
    slli t1, t1, 3
    .irp first, 0, 8, 16, 24
    .4byte 0xe2800000 | 5 << 15 | \first << 7 | \opcode /* vs8r.v or vl8r.v, at t0 */
    add t0, t0, t1
    .endr
.endm

FUNCTION __semihost_interrupted, local
    .cfi_sections .debug_frame
    .cfi_startproc
    .cfi_signal_frame
    .cfi_return_column 31
    .cfi_def_cfa s0, FRAME_SIZE
    .cfi_offset 31, PC_PLACE - FRAME_SIZE
    .cfi_offset ra, -FRAME_SIZE
    .cfi_offset s0, WORD - FRAME_SIZE
    mv s0, sp
    STORE a0, PC_PLACE(s0)
    csrr t0, mstatus
    srli t0, t0, MSTATUS_VS_SHIFT
    andi t0, t0, DIRTY
    addi t0, t0, -DIRTY
    bnez t0, 1f
    .set .Lplace, VECTOR_PLACE
    .irp register, VL, VTYPE, VCSR, VSTART
    csrr t0, \register
    STORE t0, .Lplace(s0)
    .set .Lplace, .Lplace + WORD
    .endr
    csrw VSTART, zero
    csrr t0, VLENB
    slli t0, t0, 5
    sub sp, sp, t0
    MOVE_VECTORS 0x27

1:  call __semihost_preempt

    beq sp, s0, 2f
    MOVE_VECTORS 0x07
    LOAD t1, VECTOR_PLACE(s0)
    LOAD t2, VECTOR_PLACE + WORD(s0)
    .4byte 0x80007057 | 7 << 20 | 6 << 15 /* vsetvl zero, t1, t2 */
    LOAD t0, VECTOR_PLACE + 2 * WORD(s0)
    csrw VCSR, t0
    LOAD t0, VECTOR_PLACE + 3 * WORD(s0)
    csrw VSTART, t0
    mv sp, s0
2:  LOAD t0, PC_PLACE(sp)
    csrw mepc, t0
    li t0, MSTATUS_MPP | MSTATUS_MPIE
    csrs mstatus, t0
    REGISTERS LOAD
    addi sp, sp, FRAME_SIZE
    mret
    .cfi_endproc
END __semihost_interrupted

    .section .bss.__semihost_interrupted_pc, "aw", %nobits
    .balign WORD
interrupted_pc:
    .space WORD

    .section .rodata.__semihost_has_hook, "a", %progbits
    .global __semihost_has_hook
__semihost_has_hook:
    .byte 1
