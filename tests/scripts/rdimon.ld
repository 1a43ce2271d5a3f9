/* A script of the kind that rdimon's users write: the loader fills .data, and _start does the rest. */
ENTRY(_start)
MEMORY
{
    CODE (rx) : ORIGIN = 0, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = DEFINED(ram_size) ? ram_size : 4M
}
__stack = ORIGIN(RAM) + LENGTH(RAM);
SECTIONS
{
    .text : { LONG(__stack) LONG(_start | 1) *(.text*) KEEP(*(.init)) KEEP(*(.fini)) *(.rodata*) } > CODE
    .ARM.exidx : { __exidx_start = .; *(.ARM.exidx*) __exidx_end = .; } > CODE
    .data : {
        *(.data*)
        . = ALIGN(4);
        __init_array_start = .; KEEP(*(.init_array*)) __init_array_end = .;
        __fini_array_start = .; KEEP(*(.fini_array*)) __fini_array_end = .;
    } > RAM
    .bss : { __bss_start__ = .; *(.bss*) *(COMMON) __bss_end__ = .; } > RAM
    end = ALIGN(8);
    __end__ = end;
}
