/* Classic Arm and the A and R profiles. */
ENTRY(_start)
EXTERN(__semihost_vectors __semihost_install_vectors)

/* As a segment of its own, qemu-arm would have .bss wipe the page that it shares with .data. */
__semihost_bss_joins_data = 1;
__semihost_page_size = 4K;

INCLUDE semihost/sections.ld

__semihost_has_own_vectors = __semihost_placed == 0;
__semihost_thread_pointer = __semihost_tls - MAX(8, __semihost_tls_alignment);
