/* Where the reset vector of our table leads. */
#include "protocol/operations/assembly.h"

/* A call through a null pointer may come here too, and must not start the program again. On a board
 * that we protect, the MMU or MPU tells the two apart: a real reset has turned it off. */
FUNCTION __semihost_reset
    .weak __semihost_protect
    ldr r0, =__semihost_protect
    cmp r0, #0
    mrcne p15, 0, r0, c1, c0, 0
    tst r0, #1
    beq _start
    b __semihost_null_call
END __semihost_reset
