/* Vectors for a program that has none. Without them, a crash slides through empty memory into
 * _start, and the program begins again. */
#include "crt0/arm/vectors.h"

#define CONTROL_HIGH_VECTORS (1 << 13)

    .section .text.__semihost_spare_vectors, "ax", %progbits
VECTOR_LOADS table
    .word __semihost_null_call
    .rept 7
    .word semihost_fault_handler
    .endr

FUNCTION __semihost_install_spare_vectors
#if __ARM_ARCH >= 7
    mrc p15, 0, r0, c1, c0, 0
    tst r0, #CONTROL_HIGH_VECTORS
    bxne lr
#endif
#if __ARM_ARCH_PROFILE == 'A'
    mrc p15, 0, r0, c12, c0, 0
#else
    mov r0, #0
#endif
    cmp r0, #0
    ldreq r1, [r0, #4]
    cmpeq r1, #0
    bxne lr
    ldr r1, =table
#if __ARM_ARCH_PROFILE == 'A'
    mcr p15, 0, r1, c12, c0, 0
    bx lr
#else
    b __semihost_copy_vectors
#endif
END __semihost_install_spare_vectors
