/* In place of newlib's, so that strftime knows the result from a local date. */
#include "libc/time/zone.h"

OVERRIDABLE struct tm *gmtime_r(const time_t *restrict time, struct tm *restrict date) {
    static const struct zone_clock greenwich = {.name = "GMT"};
    if (!__semihost_split_date(*time, date))
        return NULL;
    note_origin(date, &greenwich);
    return date;
}
