/* M profile. */
ENTRY(Reset_Handler)
EXTERN(__semihost_vectors __semihost_more_vectors __semihost_protect)

INCLUDE semihost/sections.ld

PROVIDE(__semihost_vector_table = ORIGIN(FLASH));
__semihost_thread_pointer = __semihost_tls - MAX(8, __semihost_tls_alignment);
