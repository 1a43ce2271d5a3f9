/* The vector table of our linker scripts, with the CMSIS names. */
#include "crt0/arm/vectors.h"

    .section .semihost.vectors.0, "ax", %progbits
    .global __semihost_vectors
VECTOR_LOADS __semihost_vectors
    .word __semihost_reset
    .irp name, Undef_Handler, SVC_Handler, PAbt_Handler, DAbt_Handler, Hyp_Handler, IRQ_Handler, \
        FIQ_Handler
    .weak \name
    .set \name, unhandled
    .word \name
    .endr

/* An ARM7 cannot enter Thumb code from the table, so a handler there must be in Arm state. */
FUNCTION unhandled, local
    b semihost_fault_handler
END unhandled
