/* MPS3 with a Cortex-M55. It starts from the ITCM, which is too small for the code. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x01000000, LENGTH = 2M
    RAM (rw) : ORIGIN = 0x60000000, LENGTH = 64M
}
PROVIDE(__stack_size = 8M);
__semihost_read_only_code = 1;

MEMORY { ITCM (rx) : ORIGIN = 0, LENGTH = 512K }
__semihost_vector_table = ORIGIN(ITCM);
SECTIONS { .vectors : { KEEP(*(.isr_vector .vectors)) } > ITCM }
INCLUDE semihost/itcm-vectors.ld

INCLUDE semihost/board.ld

SECTIONS { .semihost.board.mps3-an547 0 (INFO) : { BYTE(0) } }
