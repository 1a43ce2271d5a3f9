/* A part of sections.ld, for GNU ld. semihost/link has lld find its own first. */

/* One thread's variables, used where they lie. */
.tdata : AT(ADDR(.tdata) + LOADADDR(.data) - ADDR(.data)) { *(.tdata .tdata.*) } > RAM
.tbss : AT(ADDR(.tbss) + LOADADDR(.data) - ADDR(.data)) { *(.tbss .tbss.* .tcommon) } > RAM

/* .tbss takes no room of its own, so .bss starts at the same place and makes room for it. */
.bss . (NOLOAD) : AT(ADDR(.bss) + (__semihost_bss_joins_data ? LOADADDR(.data) - ADDR(.data) : 0)) {
    __semihost_data_end = .;
    __bss_start__ = .;
    . = MAX(ABSOLUTE(.), SIZEOF(.tbss) ? ADDR(.tbss) + SIZEOF(.tbss) : 0);
    *(.sbss .sbss.* .scommon)
    *(.bss .bss.* .gnu.linkonce.b.* COMMON)
    __bss_end__ = .;
} > RAM
