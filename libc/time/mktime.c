/* Where C leaves a choice, as for a time that occurs twice or never, this makes glibc's. */
#include "libc/time/zone.h"

/* Guesses an offset, and corrects it by the one that holds at the result. The first guess is the
 * last answer, so a series of dates passes smoothly through an hour that occurs twice. */
static bool settle(int64_t local, int summer, struct period *period, bool *is_skipped) {
    enum { MOST_TRIES = 6 };
    static int32_t guess;
    struct period before = {.clock.offset = guess};
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        if (tries)
            before = *period;
        if (!__semihost_period_at(local - before.clock.offset, period))
            return false;
        *is_skipped = period->clock.offset != before.clock.offset;
        if (!*is_skipped)
            break;
    }
    /* The clocks have jumped over this time, and the guesses go to and fro. */
    if (*is_skipped && (before.clock.is_summer == period->clock.is_summer
                            ? before.clock.offset < period->clock.offset
                            : before.clock.is_summer == (summer > 0)))
        *period = before;
    guess = period->clock.offset;
    return true;
}

/* The date is said to be in summer time when it is not, or the reverse. So it is read by the
 * nearest clock of that kind, or if there is none for years, by one that is an hour off. */
static bool find_other_clock(int64_t time, struct period *period) {
    enum { REACH = 2650 * DAY };
    struct period other = *period;
    int64_t first = period->first, last = period->last;
    while (other.clock.is_summer == period->clock.is_summer) {
        int64_t back = first > time - REACH ? time - first : REACH;
        int64_t ahead = last < time + REACH ? last - time : REACH;
        if (back == REACH && ahead == REACH) {
            period->clock.offset += period->clock.is_summer ? -HOUR : HOUR;
            return true;
        }
        if (!__semihost_period_at(back <= ahead ? first - 1 : last + 1, &other))
            return false;
        first = other.first < first ? other.first : first;
        last = other.last > last ? other.last : last;
    }
    *period = other;
    return true;
}

bool __semihost_place_date(const struct tm *date, int64_t *time, struct period *period) {
    /* Seconds that are out of range are time that passes, whatever is done to the clocks. */
    int second = date->tm_sec < 0 ? 0 : date->tm_sec > 59 ? 59 : date->tm_sec;
    int64_t whole = __semihost_join_date(date), local = whole - date->tm_sec + second;
    bool is_skipped;
    __tz_lock();
    bool is_done = __semihost_load_zone() && settle(local, date->tm_isdst, period, &is_skipped);
    if (is_done && !is_skipped && date->tm_isdst >= 0 &&
        period->clock.is_summer != (date->tm_isdst > 0))
        is_done = find_other_clock(local - period->clock.offset, period);
    __tz_unlock();
    if (is_done)
        *time = whole - period->clock.offset;
    return is_done;
}

OVERRIDABLE time_t mktime(struct tm *date) {
    int64_t time;
    struct period period;
    if (!__semihost_place_date(date, &time, &period))
        return -1;
    __tz_lock();
    bool is_done = __semihost_period_at(time, &period) && __semihost_give_date(time, &period, date);
    __tz_unlock();
    return is_done ? time : -1;
}
