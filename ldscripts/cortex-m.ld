/* M profile. */
ENTRY(Reset_Handler)
EXTERN(__semihost_vectors __semihost_protect)

/* In one segment with .data, .bss would have QEMU clear as much flash as it is long. */
__semihost_bss_joins_data = 0;
__semihost_page_size = 1K;

INCLUDE semihost/sections.ld

PROVIDE(__semihost_vector_table = ORIGIN(FLASH));
__semihost_thread_pointer = __semihost_tls - MAX(8, __semihost_tls_alignment);
/* The size and enable fields of the guard's MPU region. */
__semihost_guard_region = __semihost_guard_fit < 256 ? 0 : 2 * __semihost_guard_log2 - 1;
