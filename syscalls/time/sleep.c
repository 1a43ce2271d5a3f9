/* The sleep calls. They never hold the lock for long, so that other tasks can run meanwhile. */
#include <unistd.h>

#include "syscalls/time/clocks.h"

int64_t __semihost_now(clockid_t clock) {
    semihost_lock();
    int64_t now = __semihost_read_clock(clock);
    semihost_unlock();
    return now;
}

/* A host that cannot sleep for us has its clock watched instead. */
static int pass_time(int64_t now, int64_t end) {
    while (now >= 0 && now < end) {
        semihost_lock();
        int error = __semihost_doze(end - now);
        semihost_unlock();
        if (error)
            return __semihost_wait(end - now);
        now = __semihost_now(CLOCK_MONOTONIC);
    }
    return now < 0 ? (int)now : 0;
}

static bool nap(int64_t duration) {
    semihost_lock();
    bool done = __semihost_nap(duration);
    if (done)
        __semihost_slept += duration;
    semihost_unlock();
    return done;
}

static int wait_for(int64_t duration) {
    if (duration <= 0 || nap(duration))
        return 0;
    int64_t before = __semihost_now(CLOCK_MONOTONIC);
    int error = pass_time(before, before + duration);
    if (error)
        return host_is_absent() ? 0 : error;
    semihost_lock();
    int64_t after = __semihost_uptime();
    if (after < before + duration) /* A coarse clock must still show that the time has passed. */
        __semihost_note_uptime(after = before + duration);
    __semihost_slept += after - before;
    semihost_unlock();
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
