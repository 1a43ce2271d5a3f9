/* The semihosting trap on classic Arm and the A and R profiles. */
#include "protocol/operations/assembly.h"

#ifdef SEMIHOST_TRAP_HLT
#define TRAP .inst 0xe10f0070
#define TRAP_MODE 0x1b
#else
#define TRAP svc 0x123456
#define TRAP_MODE 0x13
#endif

/* A probe catches the trap at its vector, after the core has overwritten the LR and SPSR of the
 * exception's mode. They may belong to code that an interrupt stopped, so go there and save them. */
FUNCTION semihost_trap, weak
    mrs r2, cpsr
    tst r2, #0xf
    bne 1f
    TRAP
    .global __semihost_trap_return
__semihost_trap_return:
    bx lr
1:  push {r4, r5}
    bic r3, r2, #0x1f
    orr r3, r3, #(TRAP_MODE | 0xc0)
    msr cpsr_c, r3
    mov r4, lr
    mrs r5, spsr
    TRAP
    msr spsr_cxsf, r5
    mov lr, r4
    msr cpsr_c, r2
    pop {r4, r5}
    bx lr
END semihost_trap
