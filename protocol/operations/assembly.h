/* Macros for the assembly files. */
#ifndef SEMIHOST_ASSEMBLY_H
#define SEMIHOST_ASSEMBLY_H

/* clang-format off */
#if defined(__arm__) && __ARM_ARCH_PROFILE == 'M'
    .syntax unified
    .thumb
#elif defined(__arm__)
    /* Arm state serves every classic, A and R core. The multilib for "any Armv7" would refuse it,
     * and an object marked A could not be linked with one marked R. */
    .syntax unified
    .arch armv5te
    .object_arch armv4t
    .arm
#elif defined(__riscv)
    .option arch, +zicsr
#endif

.macro LABEL name, binding=global
    .\binding \name
    .type \name, %function
\name:
.endm

.macro FUNCTION name, binding=global
    .section .text.\name, "ax", %progbits
    .balign 4
    LABEL \name, \binding
.endm

.macro END name
#ifdef __arm__
    .ltorg
#endif
    .size \name, . - \name
.endm
/* clang-format on */

#endif
