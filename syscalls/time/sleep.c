/* The sleep calls. They never hold the lock for long, so that other tasks can run meanwhile. */
#include <unistd.h>

#include "syscalls/time/clocks.h"

int64_t __semihost_now(clockid_t clock) {
    __semihost_lock();
    int64_t now = __semihost_read_clock(clock);
    __semihost_unlock();
    return now;
}

static int wait_for(int64_t duration) {
    int64_t passed = duration > 0 ? host_sleep(duration) : 0;
    if (passed < 0)
        return host_is_absent() ? 0 : (int)passed;
    __semihost_lock();
    __semihost_slept += passed;
    __semihost_unlock();
    return 0;
}

int __semihost_sleep(clockid_t clock, int flags, const struct timespec *time) {
    if (!is_duration(time) || (clock != CLOCK_REALTIME && clock != CLOCK_MONOTONIC))
        return -EINVAL;
    int64_t now = flags & TIMER_ABSTIME ? __semihost_now(clock) : 0;
    if (now < 0)
        return host_is_absent() ? 0 : (int)now;
    return wait_for(nanoseconds_of(time) - now);
}

OVERRIDABLE int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                                struct timespec *left) {
    (void)left; /* Nothing interrupts a sleep. */
    return -__semihost_sleep(clock, flags, time);
}

OVERRIDABLE int nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left;
    return (int)__semihost_result(__semihost_sleep(CLOCK_MONOTONIC, 0, time));
}

OVERRIDABLE int usleep(useconds_t microseconds) {
    return (int)__semihost_result(wait_for((int64_t)microseconds * 1000));
}

OVERRIDABLE unsigned sleep(unsigned seconds) {
    return wait_for((int64_t)seconds * NANOSECONDS_PER_SECOND) ? seconds : 0;
}
