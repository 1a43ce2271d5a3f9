/* Stops the core for good, on classic Arm and the A and R profiles. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_park
    mrs r0, cpsr
    orr r0, r0, #0xc0
    msr cpsr_c, r0
1:  b 1b
END __semihost_park
