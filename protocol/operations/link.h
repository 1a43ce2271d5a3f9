/* Whether a host is there. Shared with the fault handlers, which are in assembly. */
#ifndef SEMIHOST_LINK_H
#define SEMIHOST_LINK_H

#define LINK_UNKNOWN 0
#define LINK_CONNECTED 1
/* With no host, nothing traps any more. A program that tramples its RAM must not get there by
 * accident, or its crash would go unreported. So this is an unlikely value. */
#define LINK_ABSENT 0x5e005e00

#ifndef __ASSEMBLER__
#include <stdbool.h>
#include <stdint.h>

extern volatile uint32_t __semihost_link;

static inline bool host_is_absent(void) {
    return __semihost_link == LINK_ABSENT;
}

/* From trap/ and park/. Every call to the host goes through semihost_trap. The GDB host
 * breaks on it, and resumes at the label __semihost_trap_return. */
intptr_t semihost_trap(uintptr_t operation, uintptr_t parameter);
_Noreturn void __semihost_park(void);
#endif

#endif
