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

/* After FUNCTION, for one that keeps its caller in the link register and leaves the stack alone. It
 * lets a debugger unwind. Such a function ends with .cfi_endproc. */
.macro LEAF
    .cfi_sections .debug_frame
    .cfi_startproc
.endm

/* Lets semihost-run stop the core here: see host/run/qemu/watch.h. It loads from the word that
 * holds the fourth byte from here, and changes only `scratch`. */
.macro SHOW_TO_RUNNER scratch
#ifdef __riscv
    auipc \scratch, 0
    lb \scratch, 4(\scratch)
#elif __ARM_ARCH_PROFILE == 'M'
    ldr \scratch, [pc, #0]
#else
    ldr \scratch, [pc, #-4]
#endif
.endm

.macro END name
#ifdef __arm__
    .ltorg
#endif
    .size \name, . - \name
.endm
/* clang-format on */

#endif
