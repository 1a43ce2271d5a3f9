/* mktime for UTC, which newlib lacks. */
#include <time.h>

#include "syscalls/call.h"

/* Rounded down, for the years before year 0. */
static int64_t divide(int64_t number, int by) {
    return (number - (number < 0 ? by - 1 : 0)) / by;
}

/* With years that begin in March, the leap day comes last, and the months follow a pattern of 153
 * days in every five. */
static int64_t days_to_month(int64_t months_since_1900) {
    enum { DAYS_TO_1970 = 719468 };
    int64_t months = months_since_1900 + 1900 * 12 - 2, years = divide(months, 12);
    int64_t leap_days = divide(years, 4) - divide(years, 100) + divide(years, 400);
    return years * 365 + leap_days + ((months - years * 12) * 153 + 2) / 5 - DAYS_TO_1970;
}

OVERRIDABLE time_t timegm(struct tm *date) {
    int64_t days = days_to_month(date->tm_year * INT64_C(12) + date->tm_mon) + date->tm_mday - 1;
    time_t time = ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60 + date->tm_sec;
    gmtime_r(&time, date);
    return time;
}
