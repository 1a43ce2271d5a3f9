/* Whether a host is there. The calls, the traps and the fault handlers all use this. */
#include "protocol/operations/link.h"

volatile uint32_t __semihost_link;
