/* The sleep calls. They watch the host's clock, and do not hold the lock meanwhile. */
#include <unistd.h>

#include "syscalls/time/clocks.h"

/* About 136 years, which in nanoseconds still fits. */
#define LONGEST_S ((int64_t)UINT32_MAX)

static int64_t read_locked(clockid_t clock) {
    semihost_lock();
    int64_t now = __semihost_read_clock(clock);
    semihost_unlock();
    return now;
}

static int wait_for(int64_t duration) {
    int64_t before = read_locked(CLOCK_MONOTONIC);
    if (before < 0)
        return host_is_absent() ? 0 : (int)before;
    if (duration <= 0)
        return 0;
    __semihost_wait(duration);
    semihost_lock();
    int64_t after = __semihost_uptime();
    if (after > before)
        __semihost_slept += after - before;
    semihost_unlock();
    return 0;
}

static int sleep_on(clockid_t clock, int flags, const struct timespec *time) {
    if (time->tv_sec < 0 || time->tv_nsec < 0 || time->tv_nsec >= NANOSECONDS_PER_SECOND ||
        (clock != CLOCK_REALTIME && clock != CLOCK_MONOTONIC))
        return -EINVAL;
    int64_t seconds = time->tv_sec < LONGEST_S ? time->tv_sec : LONGEST_S;
    int64_t now = flags & TIMER_ABSTIME ? read_locked(clock) : 0;
    if (now < 0)
        return host_is_absent() ? 0 : (int)now;
    return wait_for(seconds * NANOSECONDS_PER_SECOND + time->tv_nsec - now);
}

OVERRIDABLE int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                                struct timespec *left) {
    (void)left; /* Nothing interrupts a sleep. */
    return -sleep_on(clock, flags, time);
}

OVERRIDABLE int nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left;
    return (int)__semihost_result(sleep_on(CLOCK_MONOTONIC, 0, time));
}

OVERRIDABLE int usleep(useconds_t microseconds) {
    return (int)__semihost_result(wait_for((int64_t)microseconds * 1000));
}

OVERRIDABLE unsigned sleep(unsigned seconds) {
    return wait_for((int64_t)seconds * NANOSECONDS_PER_SECOND) ? seconds : 0;
}
