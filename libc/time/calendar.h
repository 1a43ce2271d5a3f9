/* The Gregorian calendar, with no zone. */
#ifndef SEMIHOST_CALENDAR_H
#define SEMIHOST_CALENDAR_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

enum { HOUR = 3600, DAY = 24 * HOUR, BASE_YEAR = 1900 };

/* The days from 1970 to the first of a month. As in a struct tm, the year counts from 1900, and the
 * month may be out of range. */
int64_t __semihost_days_to(int64_t year, int month);
/* As timegm, but it leaves `date` alone. */
int64_t __semihost_join_date(const struct tm *date);
/* As gmtime_r. False, with EOVERFLOW and `date` as it was, if the year does not fit. */
bool __semihost_split_date(int64_t seconds, struct tm *date);

/* Rounded down, for the times before 1970 and the years before year 0. */
static inline int64_t divide(int64_t number, int by) {
    return number < 0 ? ~(~number / by) : number / by;
}

static inline int weekday_of(int64_t days) {
    enum { THURSDAY = 4 };
    return (int)(days + THURSDAY - divide(days + THURSDAY, 7) * 7);
}

static inline int days_in_year(int64_t year) {
    return (int)(__semihost_days_to(year + 1, 0) - __semihost_days_to(year, 0));
}

#endif
