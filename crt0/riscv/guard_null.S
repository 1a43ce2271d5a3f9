/* For a board that has RAM at address 0, where a null pointer would not fault. This forbids the first
 * 16 MiB by PMP entry 6, locked as in protect.S, before any constructor runs. */
#include "protocol/operations/assembly.h"

#define FIRST_16_MIB ((8 << 20 >> 2) - 1) /* The middle, less one, in words. */
#define PMP_LOCKED_NO_ACCESS 0x98

FUNCTION __semihost_guard_null
    li t0, FIRST_16_MIB
    csrw pmpaddr6, t0
    li t0, PMP_LOCKED_NO_ACCESS << (__riscv_xlen - 16)
#if __riscv_xlen == 32
    csrs pmpcfg1, t0
#else
    csrs pmpcfg0, t0
#endif
    ret
END __semihost_guard_null

    .section .preinit_array, "aw", %preinit_array
    .balign __SIZEOF_POINTER__
    .dc.a __semihost_guard_null
