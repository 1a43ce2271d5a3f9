/* Stellaris LM3S6965 evaluation board, with a Cortex-M3. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 256K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 64K
}
PROVIDE(__stack_size = 8K);
PROVIDE(__stack_guard_size = 512M);

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.lm3s6965evb 0 (INFO) : { BYTE(0) } }
