/* A script with the symbols of CMSIS's, for examples/firmware/startup.c. */
ENTRY(Reset_Handler)
MEMORY
{
    FLASH (rx) : ORIGIN = 0, LENGTH = 256K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 128K
}
SECTIONS
{
    .text : { KEEP(*(.isr_vector)) *(.text* .rodata*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    __etext = ALIGN(8);
    .data : AT(__etext) {
        _sdata = .;
        *(.data*)
        . = ALIGN(4);
        __preinit_array_start = .; KEEP(*(.preinit_array)) __preinit_array_end = .;
        __init_array_start = .; KEEP(*(.init_array*)) __init_array_end = .;
        _edata = .;
    } > RAM
    .bss : { __bss_start__ = .; *(.bss* COMMON) . = ALIGN(4); __bss_end__ = .; } > RAM AT> RAM
    .heap (NOLOAD) : { . = ALIGN(8); __end__ = .; PROVIDE(end = .); . += 32K; __HeapLimit = .; } > RAM
    __StackTop = ORIGIN(RAM) + LENGTH(RAM);
    __StackLimit = __StackTop - 4K;
}
_sidata = __etext;
_sbss = __bss_start__;
_ebss = __bss_end__;
_estack = __StackTop;
