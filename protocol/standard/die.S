/* See standard.h. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_die
    LEAF
#ifdef __riscv
    SHOW_TO_RUNNER t0
    tail __semihost_exit
#elif __ARM_ARCH_PROFILE == 'M'
    ldr r1, 1f /* This load serves as SHOW_TO_RUNNER's. */
    bx r1
1:  .word __semihost_exit
#else
    SHOW_TO_RUNNER r1
    ldr r1, =__semihost_exit
    bx r1
#endif
    .cfi_endproc
END __semihost_die
