/* See libc/schedule/machine.h. */
#include "libc/machine/riscv/words.h"
#include "protocol/operations/assembly.h"

#define MSTATUS_MIE 8
#define MSTATUS_FS_SHIFT 13
#define DIRTY 3
#define MISA_D (1 << 3)
#define FCSR 0x003
#define FCSR_PLACE 256
#define IS_SAVED_PLACE 260

#ifdef __riscv_32e
#define SAVED s0, s1
#else
#define SAVED s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11
#endif

.macro CONTEXT move, base
    .set .Lplace, 0
    .irp register, sp, t0, SAVED
    \move \register, .Lplace(\base)
    .set .Lplace, .Lplace + WORD
    .endr
    \move tp, 14 * WORD(\base)
.endm

FUNCTION __semihost_switch
    mv t0, ra
    CONTEXT STORE, a0
#ifdef __riscv_atomic
    lw t0, 0(a0)
    sc.w zero, t0, (a0) /* It ends any reservation, and stores what is there already. */
#endif
    CONTEXT LOAD, a1
    li ra, 0 /* For a new thread, this ends the chain of calls. */
    jr t0
END __semihost_switch

/* A multilib with no FPU may be serving code that has one, so that is found out as it runs. The
 * instructions are given as data, which keeps them out of the object's attributes. */
.macro RETURN_IF_FPU_IS_UNUSED
    csrr t0, mstatus
    srli t0, t0, MSTATUS_FS_SHIFT
    andi t0, t0, DIRTY
    addi t0, t0, -DIRTY
    beqz t0, 9f
    ret
9:
.endm

/* Stores (0x27) or loads (0x07) them all at a0, as floats (2) or as doubles (3). */
.macro EACH_FLOAT opcode, width
    .set .Lnumber, 0
    .rept 32
    .set .Lplace, 8 * .Lnumber
    .if \opcode == 0x27
    .4byte (.Lplace >> 5) << 25 | .Lnumber << 20 | 10 << 15 | \width << 12 | (.Lplace & 31) << 7 | 0x27
    .else
    .4byte .Lplace << 20 | 10 << 15 | \width << 12 | .Lnumber << 7 | 0x07
    .endif
    .set .Lnumber, .Lnumber + 1
    .endr
.endm

.macro MOVE_FLOATS opcode
    csrr t0, misa
    andi t0, t0, MISA_D
    beqz t0, 8f
    EACH_FLOAT \opcode, 3
    ret
8:  EACH_FLOAT \opcode, 2
    ret
.endm

FUNCTION __semihost_save_floats
    sw zero, IS_SAVED_PLACE(a0)
    RETURN_IF_FPU_IS_UNUSED
    csrr t0, FCSR
    sw t0, FCSR_PLACE(a0)
    li t0, 1
    sw t0, IS_SAVED_PLACE(a0)
    MOVE_FLOATS 0x27
END __semihost_save_floats

FUNCTION __semihost_load_floats
    lw t0, IS_SAVED_PLACE(a0)
    bnez t0, 1f /* In a child of fork, they have been saved on another core. */
    RETURN_IF_FPU_IS_UNUSED
    csrw FCSR, zero
    ret
1:  lw t0, FCSR_PLACE(a0)
    csrw FCSR, t0
    MOVE_FLOATS 0x07
END __semihost_load_floats

FUNCTION __semihost_allow_interrupts
    csrsi mstatus, MSTATUS_MIE
    ret
END __semihost_allow_interrupts

FUNCTION __semihost_is_interruptible
    csrr a0, mstatus
    andi a0, a0, MSTATUS_MIE
    snez a0, a0
    ret
END __semihost_is_interruptible

FUNCTION __semihost_has_own_interrupts
    csrr a0, mie
    snez a0, a0
    ret
END __semihost_has_own_interrupts
