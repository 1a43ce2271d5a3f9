/* RISC-V. */
ENTRY(_start)
EXTERN(__semihost_protect)

INCLUDE semihost/sections.ld

__semihost_thread_pointer = __semihost_tls;
