/* Netduino Plus 2: an STM32F405, with a Cortex-M4F. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 1M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 128K
}
PROVIDE(__stack_size = 16K);
PROVIDE(__stack_guard_size = 512M);

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.netduinoplus2 0 (INFO) : { BYTE(0) } }
