/* The library's own waits, in place of the weak ones that hold up the whole program. */
#include "libc/schedule/thread.h"
#include "syscalls/time/clocks.h"

enum { MILLISECOND = NANOSECONDS_PER_SECOND / 1000 };

/* Its address is what a wait for the host is woken by. */
const char __semihost_blocks_threads;

static bool may_block(void) {
    return __semihost_is_ticking && __semihost_may_handle();
}

static int block_or_cancel(const struct wait *wait) {
    int error = __semihost_block(wait);
    if (error == -ECANCELED)
        __semihost_test_cancel();
    return error;
}

int64_t __semihost_doze(int64_t duration) {
    if (!may_block())
        return doze_alone(duration);
    __semihost_lock();
    int64_t start = host_uptime();
    struct wait wait = {"in a sleep", .flags = CANCELS, .clock = CLOCK_MONOTONIC,
                        .deadline = start + duration};
    while (start >= 0 && block_or_cancel(&wait) == 0) {
    }
    int64_t now = host_uptime();
    __semihost_unlock();
    return now < 0 ? now : now - start;
}

int __semihost_wait_for_host(long limit, int64_t *deadline) {
    if (!__semihost_is_ticking)
        return __semihost_wait_alone_for_host();
    if (limit && !*deadline)
        *deadline = host_uptime() + (int64_t)limit * MILLISECOND;
    if (may_block())
        return block_or_cancel(&(struct wait){"for the host", &__semihost_blocks_threads, 0,
                                              CANCELS | FOR_HOST, limit ? CLOCK_MONOTONIC : 0,
                                              *deadline});
    __semihost_take_news(MILLISECOND, true);
    return limit && host_uptime() >= *deadline ? -ETIMEDOUT : 0;
}

void __semihost_wake_for_host(uint32_t ready, int closed) {
    FOR_EACH_THREAD(each) {
        int16_t *handle = &signals_of(each)->handle;
        bool is_closed = closed > 0 && *handle == closed;
        if (is_closed)
            *handle = CLOSED_HANDLE;
        if (each->wait.object == &__semihost_blocks_threads &&
            (is_closed || (*handle < 0 ? ready : ready >> *handle % 32 & 1))) {
            each->was_woken = true;
            rouse(each);
        }
    }
}
