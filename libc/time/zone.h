/* Local time. newlib has no zone files, takes a zone's name for UTC, and misreads some of POSIX's
 * rules. So all of its functions that know of zones are replaced. A rule is worked out here, under
 * any host. Any other zone is the business of the host's C library. */
#ifndef SEMIHOST_ZONE_H
#define SEMIHOST_ZONE_H

#include "libc/time/calendar.h"
#include "protocol/zone.h"
#include "syscalls/hooks.h"

/* newlib's, which an RTOS may replace. They take our lock too. */
void __tz_lock(void), __tz_unlock(void);

/* zone.c. Both need that lock, and fail with errno. The first is tzset, and comes first. */
bool __semihost_load_zone(void);
bool __semihost_period_at(int64_t time, struct period *period);
/* Ends localtime or mktime: fills in `date`, for a time within `period`. */
bool __semihost_give_date(int64_t time, const struct period *period, struct tm *date);

/* mktime.c: the time that a local date stands for, and the period by whose clock it has been read.
 * It takes the lock itself. */
bool __semihost_place_date(const struct tm *date, int64_t *time, struct period *period);

/* gmtime.c: the one that gmtime and localtime return. */
struct tm *__semihost_shared_date(void);

/* origins.c, which only strftime links. A note may hold for copies of the structure too. The second
 * is false if the date is none that was noted. */
enum reach { ITSELF, COPIES_TOO };
void __semihost_note_origin(const struct tm *date, const struct zone_clock *clock,
                            enum reach reach);
bool __semihost_find_origin(const struct tm *date, struct zone_clock *clock);

static void note_if_linked(const struct tm *, const struct zone_clock *, enum reach)
    __attribute__((weakref("__semihost_note_origin")));

static inline void note_origin(const struct tm *date, const struct zone_clock *clock,
                               enum reach reach) {
    if (note_if_linked)
        note_if_linked(date, clock, reach);
}

/* As gmtime_r. */
static inline bool give_universal_date(int64_t time, struct tm *date, enum reach reach) {
    static const struct zone_clock greenwich = {.name = "GMT"};
    bool fits = __semihost_split_date(time, date);
    if (fits)
        note_origin(date, &greenwich, reach);
    return fits;
}

#endif
