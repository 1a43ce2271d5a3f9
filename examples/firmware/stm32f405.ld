/* A linker script with the symbols that STM32Cube's have. */
ENTRY(Reset_Handler)

MEMORY
{
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 1M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 128K
}

_estack = ORIGIN(RAM) + LENGTH(RAM);
_Min_Heap_Size = 0x200;
_Min_Stack_Size = 0x1000;

SECTIONS
{
    .text : {
        KEEP(*(.isr_vector))
        *(.text .text.* .rodata .rodata.*)
        . = ALIGN(4);
        _etext = .;
    } > FLASH
    .ARM.exidx : { __exidx_start = .; *(.ARM.exidx*) __exidx_end = .; } > FLASH
    .init_array : {
        __preinit_array_start = .;
        KEEP(*(.preinit_array))
        __preinit_array_end = .;
        __init_array_start = .;
        KEEP(*(SORT(.init_array.*) .init_array))
        __init_array_end = .;
    } > FLASH

    _sidata = LOADADDR(.data);
    .data : ALIGN(8) { _sdata = .; *(.data .data.*) . = ALIGN(4); _edata = .; } > RAM AT> FLASH
    .bss : { _sbss = .; *(.bss .bss.* COMMON) . = ALIGN(4); _ebss = .; } > RAM
    .heap_and_stack (NOLOAD) : ALIGN(8) {
        PROVIDE(end = .);
        . += _Min_Heap_Size + _Min_Stack_Size;
    } > RAM
}
