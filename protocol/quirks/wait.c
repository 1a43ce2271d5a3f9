/* Lets time pass. No operation sleeps, so the host's clocks are watched. */
#include "protocol/quirks/quirks.h"
#include "protocol/record.h"

/* A clock that stands still would keep the program waiting for ever. A call to the host takes 100
 * ns at the very least, so that gives a number of readings within which it must have ticked. */
enum { FASTEST_CALL = 100, FEWEST_READINGS = 100000 };

struct watch {
    int64_t (*read)(void);
    long step;
    int64_t first, latest; /* `first` is negative once this clock is known to be of no use. */
    long same_readings;
};

static struct watch start_watch(int64_t (*read)(void), long step) {
    int64_t now = read();
    return (struct watch){read, step, now, now, 0};
}

static bool has_passed(struct watch *watch, int64_t duration) {
    if (watch->first < 0)
        return false;
    int64_t now = watch->read();
    watch->same_readings = now > watch->latest ? 0 : watch->same_readings + 1;
    if (now > watch->latest)
        watch->latest = now;
    if (now < 0 || watch->same_readings > FEWEST_READINGS + watch->step / FASTEST_CALL)
        watch->first = -1;
    /* The clock may have been about to tick, so one step more than `duration` must pass. */
    return watch->first >= 0 && now - watch->first - watch->step >= duration;
}

int __semihost_wait(int64_t duration) {
    RECORD_ADDRESS(__semihost_wait);
    struct watch fine, coarse = {.first = -1};
    if (__semihost_has_elapsed()) {
        fine = start_watch(__semihost_read_elapsed, __semihost_clock_step());
    } else {
        fine = start_watch(__semihost_read_centiseconds, CENTISECOND);
        coarse = start_watch(__semihost_read_time, NANOSECONDS_PER_SECOND);
    }
    while (fine.first >= 0 || coarse.first >= 0)
        if (has_passed(&fine, duration) || has_passed(&coarse, duration))
            return 0;
    return -EIO;
}
