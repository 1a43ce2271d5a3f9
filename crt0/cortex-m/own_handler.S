/* The entries for a program's own handlers. */
#include "protocol/operations/assembly.h"

FUNCTION semihost_fault_handler
    mov r0, lr
    mov r1, sp
LABEL __semihost_fault
    ldr r2, =__semihost_exception_at
    bx r2
END semihost_fault_handler

/* Under other start-up code, a crash could come before the first call. It would then have no safe
 * way to find out whether there is a host to tell. */
    .section .preinit_array, "aw", %preinit_array
    .balign 4
    .word semihost_connected
