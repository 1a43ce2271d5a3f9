/* Time that never goes backwards, from the best clock that the host has. */
#include "protocol/standard/quirks.h"

#define CENTISECOND (NANOSECONDS_PER_SECOND / 100)

static intptr_t frequency; /* Of SYS_ELAPSED: 0 until asked, -1 if the host lacks it. */
static int64_t uptime;

static bool has_elapsed(void) {
    uint64_t ticks;
    if (!frequency) {
        frequency = semihost_sys_tickfreq();
        if (frequency <= 0 || semihost_sys_elapsed(&ticks) != 0)
            frequency = -1;
    }
    return frequency > 0;
}

static int64_t read_elapsed(void) {
    uint64_t ticks, hertz = frequency;
    if (semihost_sys_elapsed(&ticks) != 0)
        return -EIO;
    return (int64_t)(ticks / hertz * NANOSECONDS_PER_SECOND +
                     ticks % hertz * NANOSECONDS_PER_SECOND / hertz);
}

static int64_t read_time(void) {
    uintptr_t seconds = semihost_sys_time();
    if (seconds == UINTPTR_MAX)
        return host_is_absent() ? -ENODEV : -ENOSYS;
    return (int64_t)seconds * NANOSECONDS_PER_SECOND;
}

/* Only QEMU has SYS_ELAPSED. SYS_CLOCK is wall time on pyOCD but the host's CPU time on OpenOCD,
 * so it gives the small steps and SYS_TIME keeps the result from falling behind. */
static int64_t estimate(void) {
    static int64_t first_time;
    static intptr_t last_clock = -1;
    int64_t time = read_time();
    intptr_t clock = semihost_sys_clock();
    if (time < 0 && clock < 0)
        return time;
    int64_t now = uptime;
    if (last_clock >= 0 && clock > last_clock)
        now += (int64_t)(clock - last_clock) * CENTISECOND;
    last_clock = clock;
    if (time < 0)
        return now;
    if (!first_time)
        first_time = time;
    return time - first_time > now + (clock < 0 ? 0 : NANOSECONDS_PER_SECOND) ? time - first_time
                                                                              : now;
}

int64_t __semihost_uptime(void) {
    int64_t now = has_elapsed() ? read_elapsed() : estimate();
    if (now < 0)
        return now;
    if (now > uptime)
        uptime = now;
    return uptime;
}

int64_t __semihost_standard_date(void) {
    /* SYS_TIME has whole seconds, so the date is up to one behind. It is read just once, because
     * catching up later would put a jump into an interval that the program is measuring. */
    static int64_t start;
    int64_t now = __semihost_uptime();
    if (now < 0)
        return now;
    if (!start) {
        int64_t time = read_time();
        if (time < 0)
            return time;
        start = time - now;
    }
    return start + now;
}

long __semihost_clock_step(void) {
    if (has_elapsed())
        return frequency < NANOSECONDS_PER_SECOND ? NANOSECONDS_PER_SECOND / frequency : 1;
    return NANOSECONDS_PER_SECOND;
}

/* A clock with steps may be about to tick, so one step more than `duration` must pass. */
static bool has_passed(int64_t start, int64_t now, int64_t duration, long step) {
    return start >= 0 && now - start - step >= duration;
}

void __semihost_wait(int64_t duration) {
    if (has_elapsed()) {
        long step = __semihost_clock_step();
        int64_t start = read_elapsed(), now = start;
        while (start >= 0 && now >= 0 && !has_passed(start, now, duration, step))
            now = read_elapsed();
        return;
    }
    int64_t first_time = read_time(), first_clock = (int64_t)semihost_sys_clock() * CENTISECOND;
    for (;;) {
        int64_t time = read_time(), clock = (int64_t)semihost_sys_clock() * CENTISECOND;
        if (((time < 0 || first_time < 0) && (clock < 0 || first_clock < 0)) ||
            has_passed(first_time, time, duration, NANOSECONDS_PER_SECOND) ||
            has_passed(first_clock, clock, duration, CENTISECOND))
            return;
    }
}
