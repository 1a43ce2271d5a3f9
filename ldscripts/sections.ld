/* The section layout that all families share. A board gives the regions FLASH and RAM.
 *
 * The stack lies at the bottom of RAM and grows away from the data, into memory that faults.
 * Neither it nor the heap is a section, so a loader has nothing to clear. */

EXTERN(__semihost_layout_heap)

/* A region that was never declared gets only a warning from the linker, and all of the memory. */
ASSERT(LENGTH(FLASH) + 1 != 0,
       "semihost: the memory map has no region called FLASH: rename yours, or use REGION_ALIAS")
ASSERT(LENGTH(RAM) + 1 != 0,
       "semihost: the memory map has no region called RAM: rename yours, or use REGION_ALIAS")

/* The lowest address that --section-start has claimed: see semihost/link. */
PROVIDE(__semihost_placed = 1);

PROVIDE(__stack_size = MIN(LENGTH(RAM) / 4, 1M));
PROVIDE(__stack_limit = ORIGIN(RAM));
PROVIDE(__stack = (__stack_limit + __stack_size) & ~15);
__semihost_ram_start = MIN(ORIGIN(RAM), __stack_limit);
__semihost_ram_end = MAX(ORIGIN(RAM) + LENGTH(RAM), __stack);

/* Code that is compiled with -fsanitize=address for a default board has the shadow's address built
 * in: see mk/asan.mk. RAM's is its top eighth, and the stack must be in RAM too. Where the checks are
 * inline, the constants need one as well, so such a board has the shadow begin with FLASH's. */
PROVIDE(__semihost_checked_start = __semihost_ram_start);
__semihost_ram_shadow = ORIGIN(RAM) + LENGTH(RAM) - LENGTH(RAM) / 8;
__semihost_shadow = DEFINED(__semihost_shadow_offset)
    ? __semihost_ram_shadow - (__semihost_ram_start - __semihost_checked_start) / 8 : ORIGIN(RAM) + LENGTH(RAM);
ASSERT(DEFINED(__semihost_shadow_offset)
           ? __semihost_ram_start / 8 + ABSOLUTE(__semihost_shadow_offset) == __semihost_ram_shadow : 1,
       "semihost: objects were compiled with -fsanitize=address for another memory map: compile them with -DSEMIHOST_OWN_MAP")

/* The guard lies below the stack, and is a power of two that divides the stack's address. Unless
 * that is the start of an address region, other RAM may be there, so the smallest guard is taken
 * out of the stack instead. */
PROVIDE(__stack_guard_size = __stack_limit & 0x0fffffff ? 256 : 1M);
__semihost_stack_floor = __stack_guard_size == 256 ? ALIGN(__stack_limit, 256) + 256 : __stack_limit;
PROVIDE(__semihost_guard_end = __semihost_stack_floor);
__semihost_guard_fit = MIN(__stack_guard_size, __semihost_guard_end & -__semihost_guard_end);
__semihost_guard_log2 = __semihost_guard_fit < 256 ? 1 : LOG2CEIL(__semihost_guard_fit + 1) - 1;
__semihost_guard_start =
    __semihost_guard_end - (__semihost_guard_fit < 256 ? 0 : 1 << __semihost_guard_log2);

SECTIONS
{
    /* A board's script may have put sections of its own in FLASH before it included this one. */
    .flash_start : { __semihost_flash_free = .; } > FLASH

    .text (DEFINED(__semihost_text_start) ? __semihost_text_start /* See boot-at-0.ld. */
           : __semihost_placed == ORIGIN(FLASH) ? ORIGIN(FLASH) + 32K
           : __semihost_flash_free) : {
        INCLUDE semihost/first.ld
        KEEP(*(SORT(.semihost.vectors.*)))
        KEEP(*(.text.init .text.init.* .init))
        *(.text._start)
        /* QEMU slows every load from a page in which semihost-run has a watchpoint: see
         * host/run/qemu/watch.h. So those two places are followed by code that seldom runs. */
        *(.text.__semihost_die) *crt0-*fault.o(.text.*) *crt0-*.o(.text.*)
        /* These were compiled for one thread, and so count references with no lock. No thread is
         * switched out while it is in one of them. */
        __semihost_unshared = .;
        *libstdc++*.a:*eh_ptr.o(.text .text.*) *libstdc++*.a:*eh_throw.o(.text .text.*)
        *libstdc++*.a:*eh_alloc.o(.text .text.*) *libstdc++*.a:*cow-stdexcept.o(.text .text.*)
        *libstdc++*.a:locale.o(.text .text.*) *libstdc++*.a:locale_init.o(.text .text.*)
        *libgcc.a:unwind-dw2.o(.text .text.*)
        __semihost_unshared_end = .;
        *(.text .text.* .gnu.linkonce.t.*)
        *(.glue_7 .glue_7t .v4_bx)
        KEEP(*(.fini))
        __etext = .;
    } > FLASH

    /* The linker makes these in case it needs them, and here they stay empty. */
    .iplt : { *(.iplt .igot.plt .vfp11_veneer) } > FLASH
    .rel.dyn : { *(.rel.dyn .rel.iplt) } > FLASH
    .rela.dyn : { *(.rela.*) } > FLASH

    /* That code fills a page of 1 KiB, as on M profile. Where pages have 4 KiB, the constants of a
     * very short program would still be in it. */
    .next_page (LENGTH(FLASH) < 32K ? . : MAX(., ALIGN(ADDR(.text) + 1, __semihost_page_size))) : {
        KEEP(*(.semihost.next_page)) . = .;
    } > FLASH

    .rodata : { *(.rodata .rodata.* .srodata .srodata.* .gnu.linkonce.r.*) } > FLASH
    /* The linker puts notes, such as the build id, after this section, or else before all others. */
    .interp : { *(.interp) } > FLASH
    .ARM.extab : { *(.ARM.extab .ARM.extab.* .gnu.linkonce.armextab.*) } > FLASH
    .ARM.exidx : {
        PROVIDE(__exidx_start = .);
        *(.ARM.exidx .ARM.exidx.* .gnu.linkonce.armexidx.*)
        PROVIDE(__exidx_end = .);
    } > FLASH
    .eh_frame : ONLY_IF_RO { KEEP(*(.eh_frame)) } > FLASH
    .gcc_except_table : ONLY_IF_RO { *(.gcc_except_table .gcc_except_table.*) } > FLASH

    .flash_end : { __semihost_flash_used = .; } > FLASH

    .ram_origin (NOLOAD) : { __semihost_ram_used = .; } > RAM

    /* With AT and not AT>, the sections that this script does not name follow .data at the same
     * distance in flash as in RAM, if both start out aligned enough, and are copied along with it. */
    .data (__stack_limit == ORIGIN(RAM) ? ALIGN(__stack, 256) : ORIGIN(RAM))
        : AT(ALIGN(__semihost_flash_used, 256)) {
        __semihost_data = .;
        *(.data .data.* .gnu.linkonce.d.* .ramfunc .RamFunc .RamFunc.*)
        *(.got .got.* .tm_clone_table .gcc_except_table .gcc_except_table.*)
        /* These are writable sections, and in flash they would make the code's segment so. */
        . = ALIGN(8);
        __preinit_array_start = .;
        KEEP(*(.preinit_array))
        __preinit_array_end = .;
        __init_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
        KEEP(*(.init_array))
        __init_array_end = .;
        __fini_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*)))
        KEEP(*(.fini_array))
        __fini_array_end = .;
        PROVIDE(__gcov_info_start = .);
        KEEP(*(.gcov_info))
        PROVIDE(__gcov_info_end = .);
        PROVIDE(__global_pointer$ = . + 0x800);
        *(.sdata .sdata.*)
        . = ALIGN(8);
    } > RAM
    /* If any part is writable. GDB finds it only by this name, and cannot unwind C++ without it. */
    .eh_frame : ONLY_IF_RW { KEEP(*(.eh_frame)) } > RAM
    /* For the check at the end. An empty section would be given no address in flash. */
    .data_end : { LONG(0) } > RAM

    INCLUDE semihost/tls-and-bss.ld
    .noinit (NOLOAD) : AT(ADDR(.noinit)) { *(.noinit .noinit.*) } > RAM

    /* AT does not count against a region. So this shows the linker how far FLASH is in use, for a
     * section that is added with AT> FLASH. Where .bss joins .data, QEMU clears its length too. */
    .flash_taken (MIN(ORIGIN(FLASH) + LENGTH(FLASH) - 1, LOADADDR(.data) - ADDR(.data) +
        (__semihost_bss_joins_data && __bss_end__ - ADDR(.data) < LENGTH(FLASH) / 2
         ? __bss_end__ : __semihost_data_end))) : { KEEP(*(.semihost.flash_taken)) . = .; } > FLASH

    .heap_start (NOLOAD) : { __semihost_static_end = .; } > RAM
    /* Marks RAM as full, so that a section added after this script overflows it and does not land
     * in the heap. The linker keeps no account of a section that is empty. */
    .heap_end (ORIGIN(RAM) + LENGTH(RAM) - 1) (NOLOAD) : AT(ADDR(.heap_end)) { . += 1; } > RAM
}

INCLUDE semihost/unloaded.ld

PROVIDE(__heap_start = ALIGN(__semihost_static_end, 16));
PROVIDE(end = __heap_start);
PROVIDE(_end = __heap_start);
PROVIDE(__end__ = __heap_start);
PROVIDE(__heap_end = __semihost_shadow);
__semihost_data_image = LOADADDR(.data);
__semihost_tls = SIZEOF(.tdata) ? ADDR(.tdata) : ADDR(.tbss);
__semihost_tls_size = SIZEOF(.tbss) ? ADDR(.tbss) + SIZEOF(.tbss) - __semihost_tls : SIZEOF(.tdata);
__semihost_tls_data_size = SIZEOF(.tdata);
__semihost_tls_image = LOADADDR(.tdata);
__semihost_tls_alignment = MAX(ALIGNOF(.tdata), ALIGNOF(.tbss));

ASSERT(__semihost_static_end <= __semihost_shadow,
       "semihost: the RAM is too small for AddressSanitizer, which needs an eighth of it")
ASSERT(__semihost_ram_used == ORIGIN(RAM),
       "semihost: a section of your own needs a MEMORY region of its own, not RAM")
ASSERT(LOADADDR(.data) + (__semihost_data_end - __semihost_data) <= ORIGIN(FLASH) + LENGTH(FLASH),
       "semihost: the initial values of the data overflow FLASH")
ASSERT(LOADADDR(.data_end) - ADDR(.data_end) == LOADADDR(.data) - ADDR(.data),
       "semihost: a data section aligned to over 256 bytes must be named .data.SOMETHING")
