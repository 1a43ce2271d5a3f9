/* RISC-V. */
ENTRY(_start)
EXTERN(__semihost_protect)

/* Otherwise QEMU would clear as much flash as .bss is long. */
REGION_ALIAS("__semihost_bss_load", RAM)

INCLUDE semihost/sections.ld

__semihost_thread_pointer = __semihost_tls;
