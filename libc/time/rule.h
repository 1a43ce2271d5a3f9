/* A value of TZ in POSIX's form, such as CET-1CEST,M3.5.0,M10.5.0/3. */
#ifndef SEMIHOST_RULE_H
#define SEMIHOST_RULE_H

#include <stdbool.h>

#include "protocol/zone.h"

struct change {
    char form; /* 'M' for a weekday of a month, 'J' for a day that skips 29 February, or 0. */
    int month, week, day, time;
};

struct rule {
    struct zone_clock clocks[2]; /* The same twice, if there is no summer time. */
    struct change changes[2];    /* From each clock to the other. */
};

enum reading {
    NO_RULE,
    LIKELY_RULE, /* Such as EST5EDT. Linux has its history, but it has a meaning without that. */
    WHOLE_RULE,
};

enum reading __semihost_read_rule(const char *text, struct rule *rule);
bool __semihost_apply_rule(const struct rule *rule, int64_t time, struct period *period);

#endif
