/* The shape of a vector table: eight loads of the PC, and then the eight addresses that they load.
 * That works at any address, so it can be copied to where a core without VBAR wants it. */
#ifndef SEMIHOST_ARM_VECTORS_H
#define SEMIHOST_ARM_VECTORS_H

#include "protocol/operations/assembly.h"

#define VECTOR_TABLE_SIZE 64

/* clang-format off */
.macro VECTOR_LOADS name
    .balign 32
\name:
    .rept 8
    ldr pc, [pc, #24]
    .endr
.endm
/* clang-format on */

#endif
