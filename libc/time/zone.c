#include "libc/time/zone.h"

#include <reent.h>
#include <stdlib.h>
#include <string.h>

#include "libc/time/rule.h"
#include "protocol/memory.h"
#include "protocol/operations/operation.h"
#include "protocol/types.h"

static char names[2][sizeof(struct zone_clock){0}.name];

/* A program may use Linux's two names for something else, so only newlib's are written to. */
OVERRIDABLE char *_tzname[2] = {"GMT", "GMT"};
OVERRIDABLE long _timezone = 0;
OVERRIDABLE int _daylight = 0;
extern long timezone __attribute__((weak, alias("_timezone")));
extern int daylight __attribute__((weak, alias("_daylight")));

static struct {
    bool is_loaded, is_served;
    char *text; /* A copy of TZ, or null if that is not set. */
    struct rule rule;
    struct period period; /* The last that was wanted. Most times are in it, and take no trap. */
} zone;

static int ask(const char *text, int64_t time, struct zone_answer *answer) {
    if (LEAN)
        return -ENOSYS;
    return __semihost_ask_zone(text, text ? _getenv_r(_REENT, "TZDIR") : NULL, time, answer);
}

/* Linux too takes a zone that it lacks for UTC. To fail would be worse, since few programs check
 * localtime's result, and these cores let a read through a null pointer pass. */
static void do_without(const char *text) {
    __semihost_read_rule("", &zone.rule);
    if (!text)
        return;
    semihost_sys_write0("semihost: no zone files here, so UTC stands in for TZ=");
    semihost_sys_write0(text);
    semihost_sys_write0("\n");
}

/* For want of tm_gmtoff, firmware reads the offsets from newlib's own record of the zone. Its later
 * releases no longer declare that. */
struct newlib_zone {
    int is_northern, year;
    struct {
        char form;
        int month, week, day, time;
        time_t change;
        long west;
    } rules[2];
} * newlib_zone(void) __asm__("__gettzinfo") __attribute__((weak));

static void publish(const struct zone_clock *clock, int index) {
    if (newlib_zone)
        newlib_zone()->rules[index].west = -clock->offset;
    _tzname[index] = memcpy(names[index], clock->name, sizeof clock->name);
}

static int load(const char *text) {
    struct zone_answer answer;
    enum reading reading = text ? __semihost_read_rule(text, &zone.rule) : NO_RULE;
    int error = reading == WHOLE_RULE ? -ENOSYS : ask(text, 0, &answer);
    if (error && error != -ENOSYS)
        return error;
    if (error && reading == NO_RULE)
        do_without(text);
    zone.is_served = !error;
    zone.period = error ? (struct period){.first = 1, .last = 0} : answer.period;
    const struct zone_clock *usual = error ? zone.rule.clocks : answer.usual;
    publish(&usual[0], 0);
    publish(&usual[1], 1);
    _timezone = -usual[0].offset;
    _daylight = usual[1].is_summer;
    return 0;
}

bool __semihost_load_zone(void) {
    char *text = _getenv_r(_REENT, "TZ");
    if (zone.is_loaded && (text && zone.text ? strcmp(text, zone.text) == 0 : text == zone.text))
        return true;
    __semihost_release(zone.text);
    zone.text = text ? __semihost_allocate(strlen(text) + 1) : NULL;
    if (zone.text)
        memcpy(zone.text, text, strlen(text));
    int error = load(text);
    /* With no room for the copy, it is just loaded each time. */
    zone.is_loaded = !error && !text == !zone.text;
    if (error)
        errno = -error;
    return !error;
}

static bool find_period(int64_t time, struct period *period) {
    if (!zone.is_served)
        return __semihost_apply_rule(&zone.rule, time, period);
    struct zone_answer answer;
    int error = ask(_getenv_r(_REENT, "TZ"), time, &answer);
    if (error)
        errno = -error;
    else
        *period = answer.period;
    return !error;
}

bool __semihost_period_at(int64_t time, struct period *period) {
    if (time >= zone.period.first && time <= zone.period.last)
        *period = zone.period;
    else if (find_period(time, period))
        zone.period = *period;
    else
        return false;
    return true;
}

bool __semihost_give_date(int64_t time, const struct period *period, struct tm *date) {
    int64_t local;
    if (__builtin_add_overflow(time, period->clock.offset, &local))
        local = time; /* Its year does not fit either. */
    if (!__semihost_split_date(local, date))
        return false;
    date->tm_isdst = period->clock.is_summer;
    /* As with glibc, tzname[tm_isdst] is then the name that was in use at that time. */
    publish(&period->clock, date->tm_isdst);
    note_origin(date, &period->clock, COPIES_TOO);
    return true;
}

OVERRIDABLE void _tzset_r(struct _reent *reent) {
    (void)reent;
    __tz_lock();
    __semihost_load_zone();
    __tz_unlock();
}

OVERRIDABLE void tzset(void) {
    _tzset_r(_REENT);
}
