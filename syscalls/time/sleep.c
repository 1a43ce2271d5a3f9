/* The sleep calls. They never hold the lock for long, so that other tasks can run meanwhile. */
#include <unistd.h>

#include "syscalls/time/clocks.h"

int64_t __semihost_now(clockid_t clock) {
    __semihost_lock();
    int64_t now = __semihost_read_clock(clock);
    __semihost_unlock();
    return now;
}

/* Our own threads have another. */
UNLESS_LINKED int64_t __semihost_doze(int64_t duration) {
    return doze_alone(duration);
}

/* `left` may be null. */
static int wait_for(int64_t duration, struct timespec *left) {
    int64_t passed = __semihost_doze(duration > 0 ? duration : 0);
    if (passed < 0)
        return host_is_absent() ? 0 : (int)passed;
    if (passed >= duration)
        return 0;
    __semihost_split_time(duration - passed, left);
    return -EINTR;
}

int __semihost_sleep(clockid_t clock, int flags, const struct timespec *time,
                     struct timespec *left) {
    if (!is_duration(time) || (clock != CLOCK_REALTIME && clock != CLOCK_MONOTONIC))
        return -EINVAL;
    int64_t now = flags & TIMER_ABSTIME ? __semihost_now(clock) : 0;
    if (now < 0)
        return host_is_absent() ? 0 : (int)now;
    return wait_for(nanoseconds_of(time) - now, flags & TIMER_ABSTIME ? NULL : left);
}

OVERRIDABLE int clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                                struct timespec *left) {
    return -__semihost_sleep(clock, flags, time, left);
}

OVERRIDABLE int nanosleep(const struct timespec *time, struct timespec *left) {
    return (int)__semihost_result(__semihost_sleep(CLOCK_MONOTONIC, 0, time, left));
}

OVERRIDABLE int usleep(useconds_t microseconds) {
    return (int)__semihost_result(wait_for((int64_t)microseconds * 1000, NULL));
}

OVERRIDABLE unsigned sleep(unsigned seconds) {
    struct timespec left = {seconds, 0};
    return wait_for((int64_t)seconds * NANOSECONDS_PER_SECOND, &left) ? (unsigned)left.tv_sec : 0;
}
