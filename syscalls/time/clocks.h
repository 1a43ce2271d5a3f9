/* The POSIX clocks, in nanoseconds. */
#ifndef SEMIHOST_CLOCKS_H
#define SEMIHOST_CLOCKS_H

#include <time.h>

#include "syscalls/call.h"

/* clock_gettime.c. These two need the lock. */
int64_t __semihost_read_clock(clockid_t clock);
/* Time spent in the sleep calls, which is not processor time. */
extern int64_t __semihost_slept;

/* sleep.c. These two take the lock themselves. The second is clock_nanosleep. */
int64_t __semihost_now(clockid_t clock);
int __semihost_sleep(clockid_t clock, int flags, const struct timespec *time);

static inline bool is_duration(const struct timespec *time) {
    return time->tv_sec >= 0 && time->tv_nsec >= 0 && time->tv_nsec < NANOSECONDS_PER_SECOND;
}

/* Anything longer is cut to about 136 years, which in nanoseconds still fits. */
static inline int64_t nanoseconds_of(const struct timespec *time) {
    int64_t seconds = time->tv_sec < (int64_t)UINT32_MAX ? time->tv_sec : (int64_t)UINT32_MAX;
    return seconds * NANOSECONDS_PER_SECOND + time->tv_nsec;
}

#endif
