/* The POSIX clocks, in nanoseconds. */
#ifndef SEMIHOST_CLOCKS_H
#define SEMIHOST_CLOCKS_H

#include <time.h>

#include "syscalls/call.h"

/* clock_gettime.c. These two need the lock. */
int64_t __semihost_read_clock(clockid_t clock);
/* Time spent in the sleep calls, which is not processor time; and the latest reading of that. */
extern int64_t __semihost_slept, __semihost_worked;

/* It does nothing if `time` is null. */
void __semihost_split_time(int64_t nanoseconds, struct timespec *time);

/* sleep.c. These take the lock themselves. The second is clock_nanosleep, and the third is as
 * host_sleep. */
int64_t __semihost_now(clockid_t clock);
int __semihost_sleep(clockid_t clock, int flags, const struct timespec *time,
                     struct timespec *left);
int64_t __semihost_doze(int64_t duration);

#if !LEAN
/* That one, for a program that has nothing else to run meanwhile. */
static inline int64_t doze_alone(int64_t duration) {
    int64_t passed = duration ? host_sleep(duration) : 0;
    if (passed > 0) {
        __semihost_lock();
        __semihost_slept += passed;
        __semihost_unlock();
    }
    return passed;
}
#endif

static inline bool is_duration(const struct timespec *time) {
    return time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < NANOSECONDS_PER_SECOND;
}

/* Anything longer is cut to about 136 years, which in nanoseconds still fits. */
static inline int64_t nanoseconds_of(const struct timespec *time) {
    int64_t seconds = time->tv_sec < (int64_t)UINT32_MAX ? time->tv_sec : (int64_t)UINT32_MAX;
    return seconds * NANOSECONDS_PER_SECOND + time->tv_nsec;
}

#endif
