/* Classic Arm and the A and R profiles. */
ENTRY(_start)
EXTERN(__semihost_vectors)

/* This puts .bss in the segment of .data. qemu-arm would wipe a page that two segments share. */
REGION_ALIAS("__semihost_bss_load", FLASH)

INCLUDE semihost/sections.ld

__semihost_thread_pointer = __semihost_tls - MAX(8, __semihost_tls_alignment);
