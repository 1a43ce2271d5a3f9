/* clock_gettime and clock_getres. */
#include "syscalls/time/clocks.h"

int64_t __semihost_slept, __semihost_worked;

static int64_t processor_time(void) {
    int64_t now = host_uptime();
    if (now < 0)
        return now;
    if (now - __semihost_slept > __semihost_worked)
        __semihost_worked = now - __semihost_slept;
    return __semihost_worked;
}

int64_t __semihost_read_clock(clockid_t clock) {
    switch (clock) {
    case CLOCK_REALTIME:
    case CLOCK_REALTIME_COARSE:
        return host_date();
    case CLOCK_MONOTONIC:
    case CLOCK_MONOTONIC_RAW:
    case CLOCK_MONOTONIC_COARSE:
    case CLOCK_BOOTTIME:
        return host_uptime();
    case CLOCK_PROCESS_CPUTIME_ID:
    case CLOCK_THREAD_CPUTIME_ID:
        return processor_time();
    default:
        return -EINVAL;
    }
}

void __semihost_split_time(int64_t nanoseconds, struct timespec *time) {
    if (time) {
        time->tv_sec = (time_t)((uint64_t)nanoseconds / NANOSECONDS_PER_SECOND);
        time->tv_nsec = (long)((uint64_t)nanoseconds % NANOSECONDS_PER_SECOND);
    }
}

static int leave_with(int64_t nanoseconds, struct timespec *time) {
    if (nanoseconds >= 0)
        __semihost_split_time(nanoseconds, time);
    return (int)__semihost_leave(nanoseconds < 0 ? (long)nanoseconds : 0);
}

OVERRIDABLE int clock_gettime(clockid_t clock, struct timespec *now) {
    __semihost_lock();
    return leave_with(__semihost_read_clock(clock), now);
}

OVERRIDABLE int clock_getres(clockid_t clock, struct timespec *step) {
    __semihost_lock();
    int64_t now = __semihost_read_clock(clock);
    return leave_with(now < 0 ? now : __semihost_clock_step(), step);
}
