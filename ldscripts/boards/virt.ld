/* QEMU's RISC-V virt machine. The code is read-only, and so guards the stack. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x80000000, LENGTH = 16M
    RAM (rw) : ORIGIN = 0x81000000, LENGTH = 104M
}
__semihost_checked_start = ORIGIN(FLASH);
PROVIDE(__stack_size = 8M);
PROVIDE(__stack_guard_size = 16M);
PROVIDE(__semihost_clint = 0x2000000);

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.virt 0 (INFO) : { BYTE(0) } }
