/* The system registers that protect.c and crash.c use. Thumb-1 code cannot reach them itself. */
#include "protocol/operations/assembly.h"

.macro READER name, register:vararg
FUNCTION __semihost_read_\name
    mrc p15, 0, r0, \register
    bx lr
END __semihost_read_\name
.endm

.macro WRITER name, register:vararg
FUNCTION __semihost_write_\name
    mcr p15, 0, r0, \register
#if __ARM_ARCH >= 7
    .inst 0xf57ff06f /* isb */
#endif
    bx lr
END __semihost_write_\name
.endm

    READER midr, c0, c0, 0
    READER mmfr0, c0, c1, 4
    READER control, c1, c0, 0
    READER fault_status, c5, c0, 0
    READER fetch_status, c5, c0, 1
    READER fault_address, c6, c0, 0
    WRITER control, c1, c0, 0
    WRITER fault_status, c5, c0, 0
    WRITER table_base, c2, c0, 0
    WRITER domains, c3, c0, 0
    WRITER region_base, c6, c1, 0
    WRITER region_size, c6, c1, 2
    WRITER region_access, c6, c1, 4
    WRITER region_number, c6, c2, 0
    WRITER v8_region_number, c6, c2, 1
    WRITER v8_region_base, c6, c3, 0
    WRITER v8_region_limit, c6, c3, 1
    WRITER memory_attributes, c10, c2, 0
