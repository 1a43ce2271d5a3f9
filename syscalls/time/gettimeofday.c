#include "syscalls/time/clocks.h"

OVERRIDABLE int _gettimeofday(struct timeval *now, void *zone) {
    __semihost_lock();
    int64_t date = host_date();
    if (date >= 0 && now) {
        uint64_t microseconds = (uint64_t)date / 1000;
        now->tv_sec = (time_t)(microseconds / 1000000);
        now->tv_usec = (suseconds_t)(microseconds % 1000000);
    }
    if (zone)
        *(struct timezone *)zone = (struct timezone){0};
    return (int)__semihost_leave(date < 0 ? (long)date : 0);
}
