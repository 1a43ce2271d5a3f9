/* _setjmp and _longjmp leave the signal mask alone, as newlib's plain two do. A function in C could
 * not stand for setjmp, since its frame would be gone by the time of the jump. */
#include "protocol/operations/assembly.h"

.macro SAME_AS name, other
FUNCTION \name, weak
#ifdef __riscv
    tail \other
#else
    ldr r3, =\other
    bx r3
#endif
END \name
.endm

SAME_AS _setjmp, setjmp
SAME_AS _longjmp, longjmp
