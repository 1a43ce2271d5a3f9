/* Sleeping, for which there is no operation. */
#include "protocol/careful/parts.h"

int64_t __semihost_lock_and_read_uptime(void) {
    __semihost_lock();
    int64_t now = __semihost_careful_uptime();
    __semihost_unlock();
    return now;
}

int64_t __semihost_careful_sleep(int64_t duration) {
    __semihost_lock();
    bool has_napped = __semihost_nap(duration);
    __semihost_unlock();
    if (has_napped)
        return duration;
    int64_t before = __semihost_lock_and_read_uptime();
    int error = before < 0 ? (int)before : __semihost_wait(duration);
    if (error)
        return error;
    __semihost_lock();
    int64_t after = __semihost_careful_uptime();
    if (after < before + duration) /* A coarse clock must still show that the time has passed. */
        __semihost_least_uptime = after = before + duration;
    __semihost_unlock();
    return after - before;
}
