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

int64_t __semihost_service_sleep(int64_t duration) {
    int64_t start = __semihost_lock_and_read_uptime(), now = start;
    while (now >= 0 && now - start < duration) {
        int64_t rest = duration - (now - start);
        __semihost_lock();
        long doze = rest < LONGEST_DOZE ? (long)rest : LONGEST_DOZE;
        long error = ASK(SERVICE_SLEEP, .numbers = {doze});
        /* An old QEMU's only fine clock counts its processor time, and misses a doze. */
        if (!error && !__semihost_has_elapsed())
            __semihost_least_uptime += doze;
        __semihost_unlock();
        if (error == -EINTR)
            duration = 0;
        else if (error &&
                 __semihost_wait(rest) != 0) /* For a handler that has interrupted a request. */
            return -EIO;
        now = __semihost_lock_and_read_uptime();
    }
    return now < 0 ? now : now - start;
}
