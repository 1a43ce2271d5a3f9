/* RISC-V. */
ENTRY(_start)
EXTERN(__semihost_protect)

/* In one segment with .data, .bss would have QEMU clear as much flash as it is long. */
__semihost_bss_joins_data = 0;
__semihost_page_size = 4K;

INCLUDE semihost/sections.ld

__semihost_thread_pointer = __semihost_tls;
