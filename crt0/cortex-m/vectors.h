/* Entries of the vector table. Each handler is weak, and by default reports a crash. */
#include "protocol/operations/assembly.h"

/* clang-format off */
.macro VECTOR name
    .weak \name
    .thumb_set \name, unhandled
    .word \name
.endm

.macro INTERRUPT number
    VECTOR Interrupt\number\()_Handler
.endm

.macro INTERRUPTS first, count
    .altmacro
    .set .Lnumber, \first
    .rept \count
    INTERRUPT %.Lnumber
    .set .Lnumber, .Lnumber + 1
    .endr
    .noaltmacro
.endm

FUNCTION unhandled, local
#if __ARM_ARCH >= 7
    b.w __semihost_exception
#else
    ldr r0, =__semihost_exception
    bx r0
#endif
END unhandled
    /* clang-format on */
