/* Stops the core for good, on M profile. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_park
    cpsid i
1:  wfi
    b 1b
END __semihost_park
