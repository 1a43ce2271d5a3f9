/* See libc/signal/signals.h. */
#include "libc/machine/riscv/words.h"
#include "protocol/operations/assembly.h"

FUNCTION __semihost_call_on_stack
    STORE sp, -16(a2)
    STORE ra, -8(a2)
    addi sp, a2, -16
    jalr a1
    LOAD ra, 8(sp)
    LOAD sp, 0(sp)
    ret
END __semihost_call_on_stack
