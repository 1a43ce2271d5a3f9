/* In place of newlib's, which reads 3 AM as 15, takes any number of digits, and checks no range.
 * This reads what glibc's does, and works out the same fields from those that it has read. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "libc/time/names.h"
#include "libc/time/zone.h"

enum { NONE = -1 };

struct reader {
    const char *text;
    struct tm *date;
    bool has_weekday, has_month, has_day, has_year_day;
    bool has_date; /* Or a part of one, so the weekday and the day of the year are to follow. */
    bool has_short_year, has_short_hour, is_afternoon, has_offset;
    int century, week;
    int first_weekday; /* Of that week. */
    struct zone_clock clock;
};

static bool next_is_digit(const struct reader *in) {
    return isdigit((unsigned char)*in->text);
}

static void skip_spaces(struct reader *in) {
    while (isspace((unsigned char)*in->text))
        in->text++;
}

static bool skip(struct reader *in, const char *word, size_t length) {
    bool is_there = strncasecmp(in->text, word, length) == 0;
    in->text += is_there ? length : 0;
    return is_there;
}

/* It stops before a digit that could only make it too large, so that fields need no separator. */
static bool read_number(struct reader *in, int least, int most, int *field, int base) {
    skip_spaces(in);
    if (!next_is_digit(in))
        return false;
    int number = 0;
    for (int left = most; left && number * 10 <= most && next_is_digit(in); left /= 10)
        number = number * 10 + *in->text++ - '0';
    if (number < least || number > most)
        return false;
    *field = number - base;
    return true;
}

static bool read_name(struct reader *in, const char (*names)[NAME_ROOM], int count, int *field) {
    for (int i = 0; i < count; i++)
        if (skip(in, names[i], strlen(names[i])) || skip(in, names[i], SHORT_NAME)) {
            *field = i;
            return true;
        }
    return false;
}

static bool read_seconds(struct reader *in) {
    time_t time = 0;
    if (!next_is_digit(in))
        return false;
    while (next_is_digit(in))
        if (__builtin_mul_overflow(time, 10, &time) ||
            __builtin_add_overflow(time, *in->text++ - '0', &time))
            return false;
    return localtime_r(&time, in->date);
}

/* Z, or a sign and then hh, hhmm or hh:mm. */
static bool read_offset(struct reader *in) {
    skip_spaces(in);
    char sign = *in->text++;
    int number = 0, digits = 0;
    if (sign != 'Z' && sign != '+' && sign != '-')
        return false;
    while (sign != 'Z' && digits < 4 && next_is_digit(in)) {
        number = number * 10 + *in->text++ - '0';
        if (++digits == 2 && *in->text == ':' && isdigit((unsigned char)in->text[1]))
            in->text++;
    }
    number *= digits == 2 ? 100 : 1;
    in->has_offset = true;
    in->clock.offset = (number / 100 * HOUR + number % 100 * 60) * (sign == '-' ? -1 : 1);
    return sign == 'Z' || ((digits == 2 || digits == 4) && number % 100 < 60);
}

static bool read_field(struct reader *in, char conversion) {
    struct tm *date = in->date;
    int number;
    switch (conversion) {
    case 'a':
    case 'A':
        return in->has_weekday = read_name(in, __semihost_weekdays, 7, &date->tm_wday);
    case 'u':
    case 'w':
        if (!read_number(in, conversion == 'u', 6 + (conversion == 'u'), &number, 0))
            return false;
        date->tm_wday = number % 7;
        return in->has_weekday = true;
    case 'b':
    case 'B':
    case 'h':
        return in->has_date = in->has_month = read_name(in, __semihost_months, 12, &date->tm_mon);
    case 'm':
        return in->has_date = in->has_month = read_number(in, 1, 12, &date->tm_mon, 1);
    case 'd':
    case 'e':
        return in->has_date = in->has_day = read_number(in, 1, 31, &date->tm_mday, 0);
    case 'j':
        return in->has_year_day = read_number(in, 1, 366, &date->tm_yday, 1);
    case 'C':
        return in->has_date = read_number(in, 0, 99, &in->century, 0);
    case 'y':
        if (!read_number(in, 0, 99, &number, 0))
            return false;
        date->tm_year = number < 69 ? number + 100 : number;
        return in->has_date = in->has_short_year = true;
    case 'Y':
        in->has_short_year = false;
        return in->has_date = read_number(in, 0, 9999, &date->tm_year, BASE_YEAR);
    case 'U':
    case 'W':
        in->first_weekday = conversion == 'W';
        return read_number(in, 0, 53, &in->week, 0);
    case 'H':
    case 'k':
        in->has_short_hour = false;
        return read_number(in, 0, 23, &date->tm_hour, 0);
    case 'I':
    case 'l':
        if (!read_number(in, 1, 12, &number, 0))
            return false;
        date->tm_hour = number % 12;
        return in->has_short_hour = true;
    case 'p':
        in->is_afternoon = skip(in, "PM", 2);
        return in->is_afternoon || skip(in, "AM", 2);
    case 'M':
        return read_number(in, 0, 59, &date->tm_min, 0);
    case 'S':
        return read_number(in, 0, 61, &date->tm_sec, 0);
    case 's':
        return read_seconds(in);
    case 'z':
        return read_offset(in);
    case 'n':
    case 't':
        skip_spaces(in);
        return true;
    case '%':
        return skip(in, "%", 1);
    /* The rest are read, and set nothing. */
    case 'g':
    case 'V':
        return read_number(in, 0, conversion == 'V' ? 53 : 99, &number, 0);
    case 'G':
        number = (int)strspn(in->text, "0123456789");
        in->text += number;
        return number;
    case 'Z':
        skip_spaces(in);
        in->text += strcspn(in->text, " \t\n\v\f\r");
        return true;
    default:
        return false;
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): a format such as that of %T holds only plain fields. */
static bool read_format(struct reader *in, const char *format) {
    for (; *format; format++) {
        if (isspace((unsigned char)*format)) {
            skip_spaces(in);
        } else if (*format != '%') {
            if (*in->text++ != *format)
                return false;
        } else {
            format += 1 + strspn(format + 1, "_-^#0123456789"); /* strftime's flags and width. */
            format += *format == 'E' || *format == 'O';
            const char *fields = __semihost_format_of(*format);
            if (!(fields ? read_format(in, fields) : read_field(in, *format)))
                return false;
        }
    }
    return true;
}

static void find_month_and_day(struct reader *in) {
    struct tm *date = in->date;
    int64_t day = __semihost_days_to(date->tm_year, 0) + date->tm_yday;
    int month = 11;
    while (month && __semihost_days_to(date->tm_year, month) > day)
        month--;
    if (!in->has_month)
        date->tm_mon = month;
    if (!in->has_day)
        date->tm_mday = (int)(day - __semihost_days_to(date->tm_year, month)) + 1;
}

static void complete(struct reader *in) {
    struct tm *date = in->date;
    if (in->has_short_hour && in->is_afternoon)
        date->tm_hour += 12;
    if (in->century != NONE)
        date->tm_year =
            in->century * 100 - BASE_YEAR + (in->has_short_year ? date->tm_year % 100 : 0);
    int64_t new_year = __semihost_days_to(date->tm_year, 0);
    if (in->has_date && in->has_year_day && !in->has_weekday)
        find_month_and_day(in);
    if (in->has_date && date->tm_mon >= 0 && date->tm_mon < 12) { /* It may never have been set. */
        int64_t day = __semihost_days_to(date->tm_year, date->tm_mon) + date->tm_mday - 1;
        if (!in->has_weekday)
            date->tm_wday = weekday_of(day);
        if (!in->has_year_day)
            date->tm_yday = (int)(day - new_year);
    }
    if (in->week != NONE && in->has_weekday) {
        if (!in->has_year_day)
            date->tm_yday = (7 + in->first_weekday - weekday_of(new_year)) % 7 +
                            (in->week - 1) * 7 + (7 + date->tm_wday - in->first_weekday) % 7;
        find_month_and_day(in);
    }
}

static char *read_date(const char *text, const char *format, struct tm *date) {
    struct reader in = {text, date, .century = NONE, .week = NONE};
    if (!read_format(&in, format))
        return NULL;
    complete(&in);
    in.clock.is_summer = date->tm_isdst > 0;
    if (in.has_offset)
        note_origin(date, &in.clock, COPIES_TOO);
    return (char *)in.text;
}

OVERRIDABLE char *strptime(const char *restrict text, const char *restrict format,
                           struct tm *restrict date) {
    return read_date(text, format, date);
}

OVERRIDABLE char *strptime_l(const char *restrict text, const char *restrict format,
                             struct tm *restrict date, locale_t locale) {
    (void)locale;
    return read_date(text, format, date);
}
