/* QEMU's empty machine with 128 MiB at address 0, for RV64 code that cannot reach virt's RAM. What
 * lies below the code is made to fault. The code is read-only, and so guards the stack. */
MEMORY
{
    FLASH (rx) : ORIGIN = 16M, LENGTH = 16M
    RAM (rw) : ORIGIN = 32M, LENGTH = 96M
}
__semihost_checked_start = ORIGIN(FLASH);
PROVIDE(__stack_size = 8M);
PROVIDE(__stack_guard_size = 16M);
EXTERN(__semihost_guard_null)

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.ram-at-0 0 (INFO) : { BYTE(0) } }
