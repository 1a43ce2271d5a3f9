/* For our linker scripts: installs the trap handler, and makes the memory below the stack read-only.
 *
 * The PMP entry is locked, or it would not bind machine mode. It is number 7, so that a program
 * can still set up the ones before it, which outrank it. */
#include "protocol/operations/assembly.h"

#define PMP_LOCKED_READ_EXECUTE 0x9d

FUNCTION __semihost_protect
    lla t0, 1f /* A core without PMP traps on its registers. */
    csrw mtvec, t0
    lla t1, __semihost_guard_start
    lla t2, __semihost_stack_floor
    beq t1, t2, 1f
    add t1, t1, t2 /* The middle, less one, is how a PMP address gives base and size. */
#if __riscv_xlen == 32
    sltu t2, t1, t2
    slli t2, t2, 29
    srli t1, t1, 3
    or t1, t1, t2
#else
    srli t1, t1, 3
#endif
    addi t1, t1, -1
    csrw pmpaddr7, t1
    li t1, PMP_LOCKED_READ_EXECUTE << (__riscv_xlen - 8)
#if __riscv_xlen == 32
    csrs pmpcfg1, t1
#else
    csrs pmpcfg0, t1
#endif
    .balign 4
1:  lla t0, semihost_fault_handler
    csrw mtvec, t0
    ret
END __semihost_protect
