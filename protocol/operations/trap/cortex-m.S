/* The semihosting trap on M profile. */
#include "protocol/operations/assembly.h"

FUNCTION semihost_trap, weak
    LEAF
    .global __semihost_trap_instruction
__semihost_trap_instruction:
    bkpt 0xab
    .global __semihost_trap_return
__semihost_trap_return:
    bx lr
    .cfi_endproc
END semihost_trap
