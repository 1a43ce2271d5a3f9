/* The date, and sleeping. */
#include "protocol/service/ask.h"

/* While the emulator waits for a reply, the core takes no interrupt and no debugger can stop it.
 * So a sleep is made of pieces this long, in nanoseconds. */
enum { LONGEST_DOZE = 10 * 1000 * 1000 };

int64_t __semihost_service_date(void) {
    struct service_time now;
    if (ASK(SERVICE_DATE, .answer = &now, .room = sizeof now) != 0)
        return __semihost_careful_date(); /* For a handler that has interrupted a request. */
    return now.seconds * NANOSECONDS_PER_SECOND + now.nanoseconds;
}

int __semihost_doze(int64_t duration) {
    return (int)ASK(SERVICE_SLEEP,
                    .numbers = {duration < LONGEST_DOZE ? (long)duration : LONGEST_DOZE});
}
