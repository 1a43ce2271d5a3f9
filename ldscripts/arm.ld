/* Classic Arm and the A and R profiles. */
ENTRY(_start)
EXTERN(__semihost_vectors)

INCLUDE semihost/sections.ld

__semihost_thread_pointer = __semihost_tls - MAX(8, __semihost_tls_alignment);
