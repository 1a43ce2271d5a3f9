/* A time zone, as the C library and the host describe it to each other. */
#ifndef SEMIHOST_PROTOCOL_ZONE_H
#define SEMIHOST_PROTOCOL_ZONE_H

#include <stdint.h>

/* These three are also the answer to SERVICE_ZONE, so their layouts never change. */
struct zone_clock {
    int32_t offset; /* In seconds, east of Greenwich. */
    uint8_t is_summer;
    char name[19];
};

/* A stretch of time, with both of its ends, in which the clocks are not changed. They need not be
 * changed at its ends either. */
struct period {
    int64_t first, last;
    struct zone_clock clock;
};

struct zone_answer {
    struct period period;
    /* What tzset tells a program. The second is not `is_summer` if the zone has no such time, and
     * its offset means nothing. */
    struct zone_clock usual[2];
};

/* protocol/service/zone.c. `zone` and `folder` are TZ and TZDIR, or null. Gives -ENOSYS under any
 * host but the service. */
int __semihost_ask_zone(const char *zone, const char *folder, int64_t time,
                        struct zone_answer *answer);

#endif
