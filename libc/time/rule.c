#include "libc/time/rule.h"

#include <string.h>

#include "libc/time/calendar.h"

static bool skip(const char **text, char wanted) {
    bool is_there = **text == wanted;
    *text += is_there;
    return is_there;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool read_number(const char **text, int least, int most, int *number) {
    const char *start = *text;
    for (*number = 0; is_digit(**text) && *number <= most; ++*text)
        *number = *number * 10 + **text - '0';
    return *text > start && *number >= least && *number <= most;
}

/* [+-]hours[:minutes[:seconds]] */
static bool read_time(const char **text, int *time) {
    enum { MOST_HOURS = 7 * 24 - 1 };
    int sign = !skip(text, '+') && skip(text, '-') ? -1 : 1, unit = HOUR, part;
    *time = 0;
    do {
        if (!read_number(text, 0, MOST_HOURS, &part))
            return false;
        *time += sign * part * unit;
    } while ((unit /= 60) && skip(text, ':'));
    return true;
}

/* Firmware has always had names that POSIX does not allow, so this takes all but a path. */
static bool read_name(const char **text, struct zone_clock *clock) {
    bool is_quoted = skip(text, '<');
    size_t length = strcspn(*text, is_quoted ? ">" : "0123456789+-,/");
    *clock = (struct zone_clock){0};
    memcpy(clock->name, *text, length < sizeof clock->name ? length : sizeof clock->name - 1);
    *text += length;
    return length && (!is_quoted || skip(text, '>'));
}

static bool read_change(const char **text, struct change *change) {
    if (!skip(text, ',') &&
        !skip(text, ';')) /* Both glibc and newlib take looser rules than POSIX. */
        return false;
    skip(text, ' ');
    *change = (struct change){skip(text, 'M') ? 'M' : skip(text, 'J') ? 'J' : 0, .time = 2 * HOUR};
    if (change->form == 'M' && !(read_number(text, 1, 12, &change->month) && skip(text, '.') &&
                                 read_number(text, 1, 5, &change->week) && skip(text, '.')))
        return false;
    return read_number(text, change->form == 'J', change->form == 'M' ? 6 : 365, &change->day) &&
           (!skip(text, '/') || read_time(text, &change->time));
}

static bool is_universal(const char *text) {
    text += strncmp(text, "Etc/", 4) == 0 ? 4 : 0;
    return strcmp(text, "UTC") == 0 || strcmp(text, "GMT") == 0;
}

enum reading __semihost_read_rule(const char *text, struct rule *rule) {
    struct zone_clock *winter = &rule->clocks[0], *summer = &rule->clocks[1];
    skip(&text, ':');
    if (!*text || is_universal(text))
        text = *text && text[strlen(text) - 1] == 'T' ? "GMT0" : "UTC0";
    int west;
    if (!read_name(&text, winter) || !read_time(&text, &west))
        return NO_RULE;
    winter->offset = -west;
    *summer = *winter;
    if (!*text)
        return WHOLE_RULE;

    west -= HOUR;
    if (!read_name(&text, summer) || (*text && *text != ',' && !read_time(&text, &west)))
        return NO_RULE;
    summer->offset = -west;
    summer->is_summer = true;
    enum reading reading = *text ? WHOLE_RULE : LIKELY_RULE;
    text = *text ? text : ",M3.2.0,M11.1.0"; /* Those of the United States. */
    return read_change(&text, &rule->changes[0]) && read_change(&text, &rule->changes[1]) ? reading
                                                                                          : NO_RULE;
}

static int64_t day_of(const struct change *change, int64_t year) {
    enum { DAYS_TO_MARCH = 31 + 28 };
    if (change->form == 'J' && change->day > DAYS_TO_MARCH)
        return __semihost_days_to(year, 2) + change->day - DAYS_TO_MARCH - 1;
    if (change->form != 'M')
        return __semihost_days_to(year, 0) + change->day - (change->form == 'J');
    int64_t day = __semihost_days_to(year, change->month - 1);
    day += (change->day - weekday_of(day) + 7) % 7 + (change->week - 1) * 7;
    return day < __semihost_days_to(year, change->month) ? day : day - 7;
}

bool __semihost_apply_rule(const struct rule *rule, int64_t time, struct period *period) {
    struct tm date;
    *period = (struct period){INT64_MIN, INT64_MAX, rule->clocks[0]};
    if (!rule->clocks[1].is_summer)
        return true;
    if (!__semihost_split_date(time, &date))
        return false;
    /* A change may fall a week outside its year. Of two at one moment, the later year's holds. */
    for (int years = -2; years <= 2; years++)
        for (int from = 0; from < 2; from++) {
            const struct change *change = &rule->changes[from];
            int64_t moment = day_of(change, (int64_t)date.tm_year + years) * DAY + change->time -
                             rule->clocks[from].offset;
            if (moment > time && moment <= period->last)
                period->last = moment - 1;
            if (moment <= time && moment >= period->first) {
                period->first = moment;
                period->clock = rule->clocks[!from];
            }
        }
    return true;
}
