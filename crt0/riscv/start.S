/* The entry point on RISC-V, in machine mode. */
#include "protocol/operations/assembly.h"

#define MSTATUS_UNITS_ON (1 << 13 | 1 << 9) /* Floating point and vectors, where there are any. */

    .global main /* So that a main in a library is found. */
    .weak __global_pointer$, __semihost_thread_pointer, __semihost_protect, __stack, _end

    .section .text._start, "ax", %progbits
    .balign 4
LABEL _start
    .option push
    .option norelax
    lla gp, __global_pointer$
    .option pop
    csrr t0, mhartid
    beqz t0, 1f
    tail __semihost_park

    /* A handler that earlier start-up code has installed stays. */
1:  csrr t0, mtvec
    bnez t0, 2f
    lla t0, semihost_fault_handler
    csrw mtvec, t0
2:  li t0, MSTATUS_UNITS_ON
    csrs mstatus, t0
    lla tp, __semihost_thread_pointer

    /* Free RAM serves as a stack while the real one is looked for. */
    lla sp, __stack
    bnez sp, 3f
    lla sp, _end
    addi sp, sp, 512
3:  andi sp, sp, -16
    li a0, 0
    call __semihost_foreign_stack
    mv sp, a0
    call __semihost_load_memory
    lla t0, __semihost_protect
    beqz t0, 4f
    jalr t0
4:  call __semihost_run
END _start
