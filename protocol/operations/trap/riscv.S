/* The semihosting trap on RISC-V. */
#include "protocol/operations/assembly.h"

    /* QEMU takes a sequence that crosses a page for a plain breakpoint. */
    .section .text.semihost_trap, "ax", %progbits
    .option push
    .option norelax
    .option norvc
    .balign 16
LABEL semihost_trap, weak
    LEAF
    slli zero, zero, 0x1f
    ebreak
    srai zero, zero, 7
    .global __semihost_trap_return
__semihost_trap_return:
    ret
    .option pop
    .cfi_endproc
END semihost_trap
