/* Puts our vector table in force, unless the program has placed one of its own at address 0. */
#include "protocol/operations/assembly.h"

    .weak __semihost_protect

/* Returns 0 if the table is not in force: without VBAR, that takes a board that we know. */
FUNCTION __semihost_install_vectors
    ldr r0, =__semihost_has_own_vectors
    cmp r0, #0
    bxne lr
    push {r4, lr}
#if __ARM_ARCH_PROFILE == 'A'
    ldr r0, =__semihost_vectors
    mcr p15, 0, r0, c12, c0, 0
#endif
    ldr r0, =__semihost_protect
    cmp r0, #0
    movne lr, pc
    bxne r0
#if __ARM_ARCH_PROFILE == 'A'
    mov r0, #1
#endif
    pop {r4, lr}
    bx lr
END __semihost_install_vectors

    .section .bss.__semihost_stacks, "aw", %nobits
    .balign 8
    .global __semihost_mode_stacks
__semihost_mode_stacks: /* See plan_stacks.c. */
    .space 7 * 1024
