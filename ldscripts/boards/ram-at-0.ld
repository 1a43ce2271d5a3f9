/* Any classic Arm, A or R machine with 128 MiB at address 0. The first megabyte and the one
 * below the stack are left empty, and made to fault. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00100000, LENGTH = 15M
    RAM (rw) : ORIGIN = 0x01100000, LENGTH = 111M
}
PROVIDE(__stack_size = 8M);
EXTERN(__semihost_protect)

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.ram-at-0 0 (INFO) : { BYTE(0) } }
