#include "libc/time/calendar.h"

#include <errno.h>

/* With years that begin in March, the leap day comes last, and the months follow a pattern of 153
 * days in every five. */
enum { DAYS_TO_1970 = 719468, MARCH = 2 };

int64_t __semihost_days_to(int64_t year, int month) {
    int64_t months = (year + BASE_YEAR) * 12 + month - MARCH, years = divide(months, 12);
    int64_t leap_days = divide(years, 4) - divide(years, 100) + divide(years, 400);
    return years * 365 + leap_days + ((int)(months - years * 12) * 153 + 2) / 5 - DAYS_TO_1970;
}

int64_t __semihost_join_date(const struct tm *date) {
    int64_t days = __semihost_days_to(date->tm_year, date->tm_mon) + date->tm_mday - 1;
    return ((days * 24 + date->tm_hour) * 60 + date->tm_min) * 60 + date->tm_sec;
}

bool __semihost_split_date(int64_t seconds, struct tm *date) {
    enum { CYCLE = 146097, FOUR_YEARS = 1461 }; /* The days of 400 years, and of four. */
    int64_t days = divide(seconds, DAY), cycles = divide(days + DAYS_TO_1970, CYCLE);
    int day = (int)(days + DAYS_TO_1970 - cycles * CYCLE), centuries = (4 * day + 3) / CYCLE;
    day -= centuries * CYCLE / 4;
    int years = (4 * day + 3) / FOUR_YEARS;
    day -= years * FOUR_YEARS / 4;
    int month = (5 * day + 2) / 153;
    int64_t year = cycles * 400 + (centuries * 100 + years + (month + MARCH) / 12 - BASE_YEAR);
    if (year != (int)year) {
        errno = EOVERFLOW;
        return false;
    }
    int second = (int)(seconds - days * DAY);
    *date = (struct tm){.tm_sec = second % 60,
                        .tm_min = second / 60 % 60,
                        .tm_hour = second / HOUR,
                        .tm_mday = day - (month * 153 + 2) / 5 + 1,
                        .tm_mon = (month + MARCH) % 12,
                        .tm_year = (int)year,
                        .tm_wday = weekday_of(days),
                        .tm_yday = (int)(days - __semihost_days_to(year, 0))};
    return true;
}
