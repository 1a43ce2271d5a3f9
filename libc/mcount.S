/* With -pg, each function starts with a call to this. It counts nothing: semihost-run's --profile
 * does that job from outside, with no change to the program. */
#include "protocol/operations/assembly.h"

#ifdef __riscv
FUNCTION _mcount, weak
    ret
END _mcount
#else
/* The caller has pushed its lr, which must be popped, and its arguments are still in r0 to r3.
 * Thumb-1 cannot pop into lr. */
FUNCTION __gnu_mcount_nc, weak
    mov ip, lr
    push {r0}
    ldr r0, [sp, #4]
    mov lr, r0
    pop {r0}
    add sp, #4
    bx ip
END __gnu_mcount_nc
#endif
