/* In place of newlib's, so that strftime knows the result from a local date. */
#include "libc/time/zone.h"

OVERRIDABLE struct tm *gmtime_r(const time_t *restrict time, struct tm *restrict date) {
    return give_universal_date(*time, date, COPIES_TOO) ? date : NULL;
}
