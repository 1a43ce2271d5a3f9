/* mktime for UTC, which newlib lacks. */
#include "libc/time/zone.h"

OVERRIDABLE time_t timegm(struct tm *date) {
    time_t time = __semihost_join_date(date);
    /* It is often given a copy of a local date, to find the offset. The original stays local. */
    return give_universal_date(time, date, ITSELF) ? time : -1;
}
