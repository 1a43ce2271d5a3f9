/* On Linux, %z and %Z come from the struct tm, and so are right for gmtime's results too. newlib's
 * has no room for them, and cannot grow, since code that is already compiled sets space aside for
 * it. So the last few results are noted here, and known again by their fields. */
#include "libc/time/zone.h"
#include "protocol/lock.h"

enum { KEPT = 8 };

static struct origin {
    int64_t local;
    const struct tm *place;
    struct zone_clock clock;
    uint8_t reach;
} origins[KEPT];
static unsigned count;

void __semihost_note_origin(const struct tm *date, const struct zone_clock *clock,
                            enum reach reach) {
    struct origin origin = {__semihost_join_date(date), date, *clock, reach};
    __semihost_lock();
    origins[count++ % KEPT] = origin;
    __semihost_unlock();
}

/* The newest that fits is taken, unless an older one is this very structure. */
bool __semihost_find_origin(const struct tm *date, struct zone_clock *clock) {
    int64_t local = __semihost_join_date(date);
    const struct origin *best = NULL;
    __semihost_lock();
    for (unsigned i = 0; i < KEPT; i++) {
        const struct origin *each = &origins[(count + i) % KEPT];
        if (each->place && each->local == local && each->clock.is_summer == (date->tm_isdst > 0) &&
            (each->place == date || (each->reach == COPIES_TOO && (!best || best->place != date))))
            best = each;
    }
    if (best)
        *clock = best->clock;
    __semihost_unlock();
    return best;
}
