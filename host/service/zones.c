/* Time zones, by the host's C library. That does not say when the clocks change, but the program
 * needs to know, or it would have to ask about each time. So the changes are searched for. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "handlers.h"
#include "protocol/zone.h"

/* No zone has gone back to its old clock within a step of leaving it. */
enum { DAY = 24 * 3600, STEP = 3 * DAY, MOST_STEPS = 128 };

static bool clock_at(int64_t moment, struct zone_clock *clock) {
    time_t time = (time_t)moment;
    struct tm date;
    if (time != moment || !localtime_r(&time, &date))
        return false;
    *clock = (struct zone_clock){(int32_t)date.tm_gmtoff, .is_summer = date.tm_isdst > 0};
    snprintf(clock->name, sizeof clock->name, "%s", date.tm_zone ? date.tm_zone : "");
    return true;
}

static bool holds_at(int64_t moment, const struct zone_clock *clock) {
    struct zone_clock other;
    return clock_at(moment, &other) && memcmp(&other, clock, sizeof other) == 0;
}

/* `step` gives the direction. */
static int64_t find_end(int64_t moment, int step, const struct zone_clock *clock) {
    for (int i = 0; i < MOST_STEPS && holds_at(moment + step, clock); i++)
        moment += step;
    for (int64_t beyond = moment + step; llabs(beyond - moment) > 1;) {
        int64_t middle = moment + (beyond - moment) / 2;
        *(holds_at(middle, clock) ? &moment : &beyond) = middle;
    }
    return moment;
}

/* Such as UTC. Any place's zone starts with its own mean time, and has changed since 1800. */
static bool is_fixed(const struct zone_clock *clock) {
    const int64_t season = INT64_C(91) * DAY, reach = season * 4 * 170;
    for (int64_t moment = -reach; moment < reach; moment += season)
        if (!holds_at(moment, clock))
            return false;
    return true;
}

/* The zones of right/ count leap seconds, which an offset cannot describe. */
static bool counts_leap_seconds(void) {
    time_t minute_of_2020 = 1577836800;
    struct tm date;
    return localtime_r(&minute_of_2020, &date) && (date.tm_sec - date.tm_gmtoff) % 60;
}

static int describe(int64_t moment, struct zone_answer *answer) {
    tzset();
    answer->usual[0].offset = (int32_t)-timezone;
    answer->usual[1].is_summer = daylight != 0;
    for (int i = 0; i < 2; i++)
        snprintf(answer->usual[i].name, sizeof answer->usual[i].name, "%s", tzname[i]);
    struct period *period = &answer->period;
    if (counts_leap_seconds())
        return refuse(ENOSYS);
    if (!clock_at(moment, &period->clock))
        return refuse(EOVERFLOW);
    bool is_endless = is_fixed(&period->clock);
    period->first = is_endless ? INT64_MIN : find_end(moment, -STEP, &period->clock);
    period->last = is_endless ? INT64_MAX : find_end(moment, STEP, &period->clock);
    return 0;
}

static bool add_variable(char ***next, const char *start, const char *value) {
    char *entry;
    if (!value)
        return true;
    if (asprintf(&entry, "%s%s", start, value) < 0)
        return false;
    *(*next)++ = entry;
    return true;
}

int64_t serve_zone(struct call *call) {
    const int64_t *numbers = call->request.numbers;
    const char *folder = numbers[2] ? take_text(call) : NULL, *zone = take_text(call);
    if (call->size)
        return refuse(EINVAL);
    if (!zone && call->shared->processor_time) /* The run is to be the same on any machine. */
        zone = "UTC0";
    /* Commands must not get these variables, so the environment is only lent. glibc's localtime
     * changes tzname and timezone, and its tzset sets them afresh only after another zone. */
    char **own = environ, *variables[3] = {0}, **next = variables;
    struct zone_answer answer = {0};
    int result = -1;
    /* Without the colon, musl would not look for a file such as EST5EDT. */
    const char *start = zone && *zone != ':' ? "TZ=:" : "TZ=";
    if (add_variable(&next, start, zone) && add_variable(&next, "TZDIR=", folder)) {
        environ = (char *[]){"TZ=<none>0", NULL};
        tzset();
        environ = variables;
        result = describe((int64_t)((uint64_t)numbers[0] << 32 | (uint32_t)numbers[1]), &answer);
        environ = own;
    }
    free(variables[0]);
    free(variables[1]);
    return result < 0 ? -1 : answer_with(call, &answer, sizeof answer);
}
