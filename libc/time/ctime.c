/* newlib's own would find newlib's localtime. */
#include <time.h>

#include "syscalls/hooks.h"

OVERRIDABLE char *ctime(const time_t *time) {
    const struct tm *date = localtime(time);
    return date ? asctime(date) : NULL;
}

OVERRIDABLE char *ctime_r(const time_t *time, char *text) {
    struct tm date;
    return localtime_r(time, &date) ? asctime_r(&date, text) : NULL;
}
