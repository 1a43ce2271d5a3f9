/* SiFive HiFive1: an FE310, which starts programs past its boot loader. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x20400000, LENGTH = 12M
    RAM (rw) : ORIGIN = 0x80000000, LENGTH = 16K
}
PROVIDE(__stack_size = 3K);

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.sifive_e 0 (INFO) : { BYTE(0) } }
