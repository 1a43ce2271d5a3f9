/* The operations that read the host's clocks. */
#include "protocol/operations/operation.h"

intptr_t semihost_sys_clock(void) {
    return semihost_call(SEMIHOST_SYS_CLOCK, 0);
}

uintptr_t semihost_sys_time(void) {
    return semihost_call(SEMIHOST_SYS_TIME, 0);
}

int semihost_sys_elapsed(uint64_t *ticks) {
    uintptr_t block[2] = {0, 0};
    int result = (int)semihost_call(SEMIHOST_SYS_ELAPSED, (uintptr_t)block);
    *ticks = block[0] | (uint64_t)block[1] << 32; /* A 64-bit host fills only the first field. */
    return result;
}

intptr_t semihost_sys_tickfreq(void) {
    return semihost_call(SEMIHOST_SYS_TICKFREQ, 0);
}
