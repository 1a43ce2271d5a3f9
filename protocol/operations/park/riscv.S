/* Stops the core for good, on RISC-V. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_park
    csrci mstatus, 8
1:  wfi
    j 1b
END __semihost_park
