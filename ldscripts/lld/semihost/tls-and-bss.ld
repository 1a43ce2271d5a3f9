/* A part of sections.ld, for lld. That linker works out a thread's offsets as if .tdata were aligned
 * for .tbss too, but does not align it so. And it may give .tbss room of its own, or may not. */

.tdata : AT(ADDR(.tdata) + LOADADDR(.data) - ADDR(.data)) ALIGN(MAX(ALIGNOF(.tdata), ALIGNOF(.tbss))) {
    *(.tdata .tdata.*)
} > RAM
.tbss : AT(ADDR(.tbss) + LOADADDR(.data) - ADDR(.data)) { *(.tbss .tbss.* .tcommon) } > RAM

.bss (NOLOAD) : AT(ADDR(.bss) + (__semihost_bss_joins_data ? LOADADDR(.data) - ADDR(.data) : 0)) {
    . = MAX(ABSOLUTE(.), SIZEOF(.tbss) ? ADDR(.tbss) + SIZEOF(.tbss) : 0);
    *(.sbss .sbss.* .scommon)
    *(.bss .bss.* .gnu.linkonce.b.* COMMON)
    __bss_end__ = .;
} > RAM
__bss_start__ = SIZEOF(.tbss) ? MIN(ADDR(.tbss), ADDR(.bss)) : ADDR(.bss);
__semihost_data_end = __bss_start__;
