#include "libc/time/zone.h"

OVERRIDABLE struct tm *localtime_r(const time_t *restrict time, struct tm *restrict date) {
    struct period period;
    __tz_lock();
    bool is_done = __semihost_load_zone() && __semihost_period_at(*time, &period) &&
                   __semihost_give_date(*time, &period, date);
    __tz_unlock();
    return is_done ? date : NULL;
}

OVERRIDABLE struct tm *localtime(const time_t *time) {
    return localtime_r(time, __semihost_shared_date());
}
