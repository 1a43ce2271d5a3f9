/* Time that never goes backwards, from the best clock that the host has. */
#include "protocol/standard/clock.h"

uintptr_t __semihost_tick_frequency;
int64_t __semihost_least_uptime;

bool __semihost_has_elapsed(void) {
    uint64_t ticks;
    if (!__semihost_tick_frequency) {
        intptr_t hertz = semihost_sys_tickfreq();
        bool works = hertz && has_answered(hertz, SEMIHOST_SYS_TICKFREQ) &&
                     semihost_sys_elapsed(&ticks) == 0;
        __semihost_tick_frequency = works ? (uintptr_t)hertz : NO_TICKS;
    }
    return __semihost_tick_frequency != NO_TICKS;
}

int64_t __semihost_read_elapsed(void) {
    uint64_t ticks, hertz = __semihost_tick_frequency;
    if (semihost_sys_elapsed(&ticks) != 0)
        return -EIO;
    /* A simulator may count picoseconds, which would overflow the product. */
    while (hertz > UINT32_MAX)
        hertz /= 10, ticks /= 10;
    return (int64_t)(ticks / hertz * NANOSECONDS_PER_SECOND +
                     ticks % hertz * NANOSECONDS_PER_SECOND / hertz);
}

int64_t __semihost_read_time(void) {
    uintptr_t seconds = semihost_sys_time();
    if (!is_time(seconds))
        return host_is_absent() ? -ENODEV : -ENOSYS;
    return (int64_t)seconds * NANOSECONDS_PER_SECOND;
}

int64_t __semihost_read_centiseconds(void) {
    intptr_t count = semihost_sys_clock();
    /* A true reading passes through the operation's number too, so a second chance is given to a
     * clock that has shown any other. */
    static bool has_moved;
    has_moved |= count >= 0 && count != SEMIHOST_SYS_CLOCK;
    return has_moved && count >= 0 ? (int64_t)count * CENTISECOND : -ENOSYS;
}

/* For a host without SYS_ELAPSED. SYS_CLOCK may count wall time or only the host's own
 * processor time, so it gives the small steps and SYS_TIME keeps the result from falling behind. */
static int64_t estimate(void) {
    static int64_t first_time, last_clock = -1;
    int64_t time = __semihost_read_time(), clock = __semihost_read_centiseconds();
    if (time < 0 && clock < 0)
        return time;
    int64_t now = __semihost_least_uptime;
    if (last_clock >= 0 && clock > last_clock)
        now += clock - last_clock;
    last_clock = clock;
    if (time < 0)
        return now;
    if (!first_time)
        first_time = time - now;
    return time - first_time > now + (clock < 0 ? 0 : NANOSECONDS_PER_SECOND) ? time - first_time
                                                                              : now;
}

int64_t __semihost_standard_uptime(void) {
    int64_t now = __semihost_has_elapsed() ? __semihost_read_elapsed() : estimate();
    if (now < 0)
        return now;
    if (now > __semihost_least_uptime)
        __semihost_least_uptime = now;
    return __semihost_least_uptime;
}

long __semihost_clock_step(void) {
    uintptr_t hertz = __semihost_has_elapsed() ? __semihost_tick_frequency : 1;
    return hertz < NANOSECONDS_PER_SECOND ? (long)(NANOSECONDS_PER_SECOND / hertz) : 1;
}
