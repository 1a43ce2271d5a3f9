/* The rest of the vector table, for every board that does not say that 32 interrupts will do. */
#include "crt0/cortex-m/vectors.h"

    .section .semihost.vectors.1, "a", %progbits
    .global __semihost_more_vectors
__semihost_more_vectors:
#if __ARM_ARCH >= 7
    INTERRUPTS 32, 208
#endif
