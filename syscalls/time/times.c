/* times, and through it newlib's clock. */
#include "syscalls/time/clocks.h"

static clock_t to_ticks(int64_t nanoseconds) {
    return (clock_t)((uint64_t)nanoseconds / (NANOSECONDS_PER_SECOND / CLOCKS_PER_SEC));
}

OVERRIDABLE clock_t _times(struct tms *usage) {
    __semihost_lock();
    int64_t used = __semihost_read_clock(CLOCK_PROCESS_CPUTIME_ID), slept = __semihost_slept;
    if (__semihost_leave(used < 0 ? (long)used : 0))
        return (clock_t)-1;
    if (usage)
        *usage = (struct tms){.tms_utime = to_ticks(used)};
    return to_ticks(used + slept);
}
