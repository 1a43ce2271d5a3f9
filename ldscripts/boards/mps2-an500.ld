/* MPS2 with a Cortex-M7. The stack has a RAM of its own, and all below it is read-only. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x60000000, LENGTH = 16M
}
INCLUDE semihost/stack-apart.ld

/* Not board.ld: these boards have only 32 interrupts. */
INCLUDE semihost/family.ld
ASSERT(__stack_size <= 4M, "semihost: this board has room for 4 MiB of stack")

SECTIONS { .semihost.board.mps2-an500 0 (INFO) : { BYTE(0) } }
