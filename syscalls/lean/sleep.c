/* The lean link's sleep calls. No operation sleeps, so the clock is watched. */
#include <time.h>

#include "protocol/record.h"
#include "syscalls/time/clocks.h"

/* The lock is held for one reading at a time, so that other tasks can run meanwhile. */
static long read_uptime(struct timespec *now) {
    __semihost_lock();
    long step = host_uptime(now);
    __semihost_unlock();
    return step;
}

/* semihost-run --deterministic looks for it by name. */
int __semihost_lean_wait(uint32_t seconds, long nanoseconds);

int __semihost_lean_wait(uint32_t seconds, long nanoseconds) {
    RECORD_ADDRESS(__semihost_lean_wait);
    struct timespec start, now;
    long step = read_uptime(&start);
    add_time(&start, seconds, nanoseconds);
    while (step >= 0 && (step = read_uptime(&now)) >= 0) {
        /* The clock may have been about to tick, so one step more must pass. */
        struct timespec end = start;
        add_time(&end, 0, step);
        if (now.tv_sec > end.tv_sec || (now.tv_sec == end.tv_sec && now.tv_nsec >= end.tv_nsec))
            return 0;
    }
    return host_is_absent() ? 0 : (int)__semihost_result(step);
}

OVERRIDABLE int nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left; /* Nothing interrupts a sleep. */
    if (!is_duration(time))
        return (int)__semihost_result(-EINVAL);
    return __semihost_lean_wait(time->tv_sec < UINT32_MAX ? time->tv_sec : UINT32_MAX,
                                time->tv_nsec);
}

OVERRIDABLE int usleep(useconds_t microseconds) {
    return __semihost_lean_wait(microseconds / 1000000, (long)(microseconds % 1000000 * 1000));
}

OVERRIDABLE unsigned sleep(unsigned seconds) {
    return __semihost_lean_wait(seconds, 0) ? seconds : 0;
}
