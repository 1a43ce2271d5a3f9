/* The lean link's clocks. It keeps no count of processor time, so that is the time that has passed.
 */
#include <time.h>

#include "syscalls/call.h"

OVERRIDABLE int _gettimeofday(struct timeval *now, void *zone) {
    struct timespec date;
    __semihost_lock();
    if (__semihost_leave(host_date(&date)) < 0)
        return -1;
    if (now) {
        now->tv_sec = date.tv_sec;
        now->tv_usec = (suseconds_t)((unsigned long)date.tv_nsec / 1000);
    }
    if (zone)
        *(struct timezone *)zone = (struct timezone){0};
    return 0;
}

OVERRIDABLE clock_t _times(struct tms *usage) {
    struct timespec now;
    __semihost_lock();
    if (__semihost_leave(host_uptime(&now)) < 0)
        return (clock_t)-1;
    clock_t ticks = (clock_t)now.tv_sec * CLOCKS_PER_SEC +
                    (clock_t)now.tv_nsec / (NANOSECONDS_PER_SECOND / CLOCKS_PER_SEC);
    if (usage)
        *usage = (struct tms){.tms_utime = ticks};
    return ticks;
}

/* Gives the clock's step, or -1. */
static long read_clock(clockid_t clock, struct timespec *now) {
    bool is_date = clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE;
    if (clock > CLOCK_BOOTTIME)
        return __semihost_result(-EINVAL);
    __semihost_lock();
    return __semihost_leave(is_date ? host_date(now) : host_uptime(now));
}

OVERRIDABLE int clock_gettime(clockid_t clock, struct timespec *now) {
    return read_clock(clock, now) < 0 ? -1 : 0;
}

OVERRIDABLE int clock_getres(clockid_t clock, struct timespec *resolution) {
    struct timespec now;
    long step = read_clock(clock, &now);
    if (step >= 0 && resolution)
        *resolution =
            (struct timespec){step / NANOSECONDS_PER_SECOND, step % NANOSECONDS_PER_SECOND};
    return step < 0 ? -1 : 0;
}
