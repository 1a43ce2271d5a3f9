/* See crt0/fault_signal.h. The state is the CPSR. fault.S has gone back to the program's mode
 * already, with interrupts off. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

FUNCTION __semihost_leave_fault
    ldr r2, =__semihost_fault_state
    ldr r2, [r2, #4]
    bic r2, r2, #PSR_THUMB
    mov sp, r0
    msr cpsr_c, r2
    bx r1
END __semihost_leave_fault
