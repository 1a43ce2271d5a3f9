/* MPS2 with a Cortex-M33, in Secure state. The stack has a RAM of its own. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x10000000, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x80000000, LENGTH = 16M
}
/* AddressSanitizer's one shadow cannot cover two RAMs. */
PROVIDE(__stack_limit = DEFINED(__semihost_shadow_offset) ? ORIGIN(RAM) : 0x38000000);
PROVIDE(__stack_size = 4M);
__semihost_read_only_code = 1;

INCLUDE semihost/board.ld
ASSERT(__stack_size <= 4M, "semihost: this board has room for 4 MiB of stack")

SECTIONS { .semihost.board.mps2-an505 0 (INFO) : { BYTE(0) } }
