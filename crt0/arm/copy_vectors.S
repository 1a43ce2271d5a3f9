#include "crt0/arm/vectors.h"

/* r0 is where to, and r1 the table. In assembly, because C may not write to address 0. */
FUNCTION __semihost_copy_vectors
    add r3, r0, #VECTOR_TABLE_SIZE
1:  ldr r2, [r1], #4
    str r2, [r0], #4
    cmp r0, r3
    bne 1b
    bx lr
END __semihost_copy_vectors
