#include "libc/schedule/timers.h"

#include <limits.h>

#include "libc/fork/fork.h"
#include "syscalls/time/clocks.h"

static struct timer *running;

static int64_t now_for(const struct timer *timer) {
    return __semihost_read_clock(timer->counts_work ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC);
}

static void stop(struct timer *timer) {
    struct timer **link = &running;
    while (*link && *link != timer)
        link = &(*link)->next;
    if (*link)
        *link = timer->next;
    timer->due = 0;
}

void __semihost_timers_in_child(void) {
    while (running) {
        running->period = 0;
        stop(running);
    }
    __semihost_next_timer = NEVER;
}

/* Only one of each signal can be pending. A timer's own then counts as an overrun. Another's must
 * be taken first, or this one's value would be lost. */
static void expire(struct timer *timer, int64_t now) {
    bool is_pending = timer->signal && __semihost_is_pending(timer->signal);
    if (is_pending && !timer->has_sent && timer->code == SI_TIMER)
        return;
    int64_t missed = timer->period ? (now - timer->due) / timer->period : 0;
    int64_t overruns = missed + (is_pending ? timer->overruns + INT64_C(1) : 0);
    timer->overruns = overruns < INT_MAX ? (int)overruns : INT_MAX;
    timer->due += (missed + 1) * timer->period;
    if (!timer->period)
        stop(timer);
    for (struct timer *other = running; other && !is_pending; other = other->next)
        other->has_sent &= other->signal != timer->signal;
    timer->has_sent = true;
    if (timer->notify)
        timer->notify(timer);
    else if (timer->signal && !is_pending)
        __semihost_post(timer->signal, timer->code, timer->value);
}

void __semihost_run_timers(int64_t uptime) {
    __semihost_next_timer = NEVER;
    for (struct timer *timer = running; timer; timer = timer->next) {
        int64_t now = timer->counts_work ? now_for(timer) : uptime;
        if (now >= timer->due)
            expire(timer, now);
        /* Processor time stands still while the program is idle, which must not become a busy loop.
         */
        int64_t left = timer->due - now;
        if (left <= 0 || (timer->counts_work && left < TICK_NS))
            left = TICK_NS;
        if (timer->due && uptime + left < __semihost_next_timer)
            __semihost_next_timer = uptime + left;
    }
}

/* A timer that is late still counts as running. */
struct setting __semihost_read_timer(const struct timer *timer) {
    int64_t left = timer->due ? timer->due - now_for(timer) : 0;
    if (left <= 0 && timer->due)
        left = timer->period ? timer->period + left % timer->period : 1;
    return (struct setting){left, timer->period};
}

int __semihost_set_timer(struct timer *timer, struct setting setting) {
    int64_t now = !setting.left ? 0 : __semihost_start_ticking() ? now_for(timer) : -ENOSYS;
    if (now < 0)
        return (int)now;
    stop(timer);
    timer->period = setting.period;
    timer->overruns = 0;
    if (setting.left) {
        timer->due = now + setting.left > 0 ? now + setting.left : 1;
        timer->next = running;
        running = timer;
    }
    if (__semihost_is_ticking)
        __semihost_run_timers(host_uptime());
    __semihost_run_handlers();
    return 0;
}
