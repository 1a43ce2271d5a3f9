/* Any classic Arm, A or R machine with 128 MiB at address 0. The first megabyte and the one
 * below the stack are left empty, and made to fault. */
MEMORY
{
    /* -Wl,-Ttext and -Wl,-Ttext-segment move it all, as they do an image made with rdimon. */
    FLASH (rx) : ORIGIN = SEGMENT_START("text", SEGMENT_START("text-segment", 1M)), LENGTH = 15M
    RAM (rw) : ORIGIN = ORIGIN(FLASH) + 16M, LENGTH = 110M
}
__semihost_checked_start = ORIGIN(FLASH);
PROVIDE(__stack_size = 8M);
PROVIDE(__stack_guard_size = 1M);
EXTERN(__semihost_protect)

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.ram-at-0 0 (INFO) : { BYTE(0) } }
