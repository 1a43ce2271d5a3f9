/* mktime for UTC, which newlib lacks. */
#include "libc/time/calendar.h"
#include "syscalls/hooks.h"

OVERRIDABLE time_t timegm(struct tm *date) {
    time_t time = __semihost_join_date(date);
    return gmtime_r(&time, date) ? time : -1;
}
