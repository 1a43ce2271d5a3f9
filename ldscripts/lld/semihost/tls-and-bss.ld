/* A part of sections.ld, for lld. That linker works out a thread's offsets as if .tdata were aligned
 * for .tbss too, but does not align it so. And it may give .tbss room of its own, or may not. */

__semihost_bss_offset = __semihost_bss_joins_data ? LOADADDR(.data) - ADDR(.data) : 0;

/* lld keeps an empty .tdata. If that touched the data, GNU strip would take it for a part of the data's
 * segment, and stretch the segment of .bss from flash to RAM. So there is a gap. */
.tdata ALIGN(. + 1, MAX(4, MAX(ALIGNOF(.tdata), ALIGNOF(.tbss))))
    : AT(ADDR(.tdata) + (SIZEOF(.tdata) ? LOADADDR(.data) - ADDR(.data) : __semihost_bss_offset)) {
    *(.tdata .tdata.*)
} > RAM
.tbss : AT(ADDR(.tbss) + __semihost_bss_offset) { *(.tbss .tbss.* .tcommon) } > RAM

.bss (NOLOAD) : AT(ADDR(.bss) + __semihost_bss_offset) {
    . = MAX(ABSOLUTE(.), SIZEOF(.tbss) ? ADDR(.tbss) + SIZEOF(.tbss) : 0);
    *(.sbss .sbss.* .scommon)
    *(.bss .bss.* .gnu.linkonce.b.* COMMON)
    __bss_end__ = .;
} > RAM
__bss_start__ = SIZEOF(.tbss) ? MIN(ADDR(.tbss), ADDR(.bss)) : ADDR(.bss);
__semihost_data_end = __bss_start__;
