/* The date, with the fraction of a second that no operation gives. */
#include "protocol/careful/parts.h"

int64_t __semihost_careful_date(void) {
    /* SYS_TIME has whole seconds, so the date is up to one behind. It is read just once, because
     * catching up later would put a jump into an interval that the program is measuring. */
    static int64_t start;
    int64_t now = __semihost_careful_uptime();
    if (now < 0)
        return now;
    if (!start) {
        int64_t time = __semihost_read_time();
        if (time < 0)
            return time;
        start = time - now;
    }
    return start + now;
}
