/* The uptime and the date, in few bytes. quirks/clock.c has a finer uptime for hosts with odd
 * clocks. */
#include "protocol/lean/lean.h"
#include "protocol/quirks/openocd.h"

enum { CENTISECONDS_PER_SECOND = 100 };

/* Divides a bit at a time, because libgcc's 64-bit division is larger than this file. */
static long from_ticks(struct timespec *time, uint64_t ticks, uint32_t hertz) {
    uint32_t rest = 0, step = NANOSECONDS_PER_SECOND / hertz;
    for (int bit = 0; bit < 64; bit++) {
        rest = rest * 2 + (uint32_t)(ticks >> 63);
        ticks *= 2;
        if (rest >= hertz)
            rest -= hertz, ticks++;
    }
    time->tv_sec = (time_t)ticks;
    time->tv_nsec = (long)rest * (long)step;
    return (long)step;
}

/* The ticks of SYS_ELAPSED are used if each is a whole number of nanoseconds. OpenOCD has none, and
 * would print a complaint if it were asked. */
static uint32_t tick_frequency(void) {
    static uintptr_t hertz;
    if (!hertz)
        hertz = is_openocd() ? NO_TICKS : (uintptr_t)semihost_sys_tickfreq();
    return hertz && NANOSECONDS_PER_SECOND % hertz == 0 ? hertz : 0;
}

long __semihost_lean_elapsed(struct timespec *now) {
    uint64_t ticks;
    uint32_t hertz = tick_frequency();
    if (hertz && semihost_sys_elapsed(&ticks) == 0)
        return from_ticks(now, ticks, hertz);
    /* SYS_CLOCK may count only the host's own processor time. So once it has fallen behind
     * SYS_TIME by more than that clock's step, SYS_TIME takes over. */
    static uintptr_t origin;
    intptr_t clock = semihost_sys_clock();
    uintptr_t time = semihost_sys_time();
    if (!is_time(time) && !has_answered(clock, SEMIHOST_SYS_CLOCK))
        return -ENOSYS;
    from_ticks(now, clock < 0 ? 0 : clock, CENTISECONDS_PER_SECOND);
    if (!origin)
        origin = time - now->tv_sec + 1;
    if ((intptr_t)(time - origin) <= (intptr_t)now->tv_sec)
        return CENTISECOND;
    return from_ticks(now, time - origin, 1);
}

/* SYS_TIME has whole seconds. Where there are ticks it is read once, and they go on from there. */
long __semihost_lean_date(struct timespec *now) {
    static uintptr_t seconds_at_start;
    static long fraction_at_start;
    if (!seconds_at_start) {
        uintptr_t time = semihost_sys_time();
        if (!is_time(time))
            return -ENOSYS;
        if (!tick_frequency())
            return from_ticks(now, time, 1);
        __semihost_lean_elapsed(now);
        seconds_at_start = time - now->tv_sec - 1;
        fraction_at_start = NANOSECONDS_PER_SECOND - now->tv_nsec;
    }
    long step = __semihost_lean_elapsed(now);
    add_time(now, seconds_at_start, fraction_at_start);
    return step;
}
