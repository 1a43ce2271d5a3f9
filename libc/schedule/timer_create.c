/* POSIX's timers. */
#include <pthread.h>

#include "libc/schedule/timers.h"
#include "protocol/memory.h"
#include "syscalls/time/clocks.h"

/* For SIGEV_THREAD. specs/threads adds it, if the program may have threads. */
#pragma weak pthread_create

/* A timer_t is the address of one of these. */
static struct made {
    struct timer timer;
    struct made *next;
    clockid_t clock;
    void (*function)(union sigval);
    pthread_attr_t attributes;
} * all_made;

struct notice {
    void (*function)(union sigval);
    union sigval value;
};

static void *give_notice(void *block) {
    struct notice notice = *(struct notice *)block;
    __semihost_release(block);
    notice.function(notice.value);
    return NULL;
}

/* With no room for a thread, this expiry is lost, as it is on Linux. */
static void start_thread(const struct timer *timer) {
    const struct made *made = (const struct made *)timer;
    struct notice *notice = __semihost_allocate(sizeof *notice);
    if (notice)
        *notice = (struct notice){made->function, timer->value};
    if (notice && pthread_create(&(pthread_t){0}, &made->attributes, give_notice, notice) != 0)
        __semihost_release(notice);
}

static int describe(struct made *made, const struct sigevent *event) {
    struct timer *timer = &made->timer;
    timer->code = SI_TIMER;
    timer->value = event ? event->sigev_value : (union sigval){.sival_ptr = made};
    if (!event || event->sigev_notify == SIGEV_SIGNAL) {
        timer->signal = event ? event->sigev_signo : SIGALRM;
        return is_signal(timer->signal) ? 0 : -EINVAL;
    }
    if (event->sigev_notify != SIGEV_THREAD)
        return event->sigev_notify == SIGEV_NONE ? 0 : -EINVAL;
    if (!pthread_create)
        return -ENOTSUP;
    timer->notify = start_thread;
    made->function = event->sigev_notify_function;
    if (event->sigev_notify_attributes)
        made->attributes = *event->sigev_notify_attributes;
    made->attributes.detachstate = PTHREAD_CREATE_DETACHED;
    return 0;
}

OVERRIDABLE int timer_create(clockid_t clock, struct sigevent *event, timer_t *result) {
    __semihost_lock();
    struct made *made = __semihost_allocate(sizeof *made);
    int error = __semihost_read_clock(clock) == -EINVAL ? -EINVAL
                : made                                  ? describe(made, event)
                                                        : -EAGAIN;
    if (error) {
        __semihost_release(made);
        return (int)__semihost_leave(error);
    }
    made->timer.counts_work = clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID;
    made->clock = clock;
    made->next = all_made;
    all_made = made;
    *result = (timer_t)made;
    return (int)__semihost_leave(0);
}

/* Takes the lock. What it leads to is null if there is no such timer. */
static struct made **enter_timer(timer_t timer) {
    __semihost_lock();
    struct made **link = &all_made;
    while (*link && (timer_t)*link != timer)
        link = &(*link)->next;
    return link;
}

OVERRIDABLE int timer_delete(timer_t timer) {
    struct made **link = enter_timer(timer), *made = *link;
    if (!made)
        return (int)__semihost_leave(-EINVAL);
    *link = made->next;
    __semihost_set_timer(&made->timer, (struct setting){0});
    __semihost_release(made);
    return (int)__semihost_leave(0);
}

static void read_into(const struct made *made, struct itimerspec *value) {
    struct setting setting = __semihost_read_timer(&made->timer);
    __semihost_split_time(setting.left, &value->it_value);
    __semihost_split_time(setting.period, &value->it_interval);
}

OVERRIDABLE int timer_settime(timer_t timer, int flags, const struct itimerspec *value,
                              struct itimerspec *old) {
    struct made *made = *enter_timer(timer);
    if (!made || !value || !is_duration(&value->it_value) || !is_duration(&value->it_interval))
        return (int)__semihost_leave(-EINVAL);
    struct setting setting = {nanoseconds_of(&value->it_value),
                              nanoseconds_of(&value->it_interval)};
    if (old)
        read_into(made, old);
    if (setting.left && (flags & TIMER_ABSTIME) &&
        !(setting.left -= __semihost_read_clock(made->clock)))
        setting.left = -1; /* It is due now, which is not the same as never. */
    return (int)__semihost_leave(__semihost_set_timer(&made->timer, setting));
}

OVERRIDABLE int timer_gettime(timer_t timer, struct itimerspec *value) {
    struct made *made = *enter_timer(timer);
    if (made) {
        __semihost_meet_deadlines();
        read_into(made, value);
    }
    return (int)__semihost_leave(made ? 0 : -EINVAL);
}

OVERRIDABLE int timer_getoverrun(timer_t timer) {
    struct made *made = *enter_timer(timer);
    return (int)__semihost_leave(made ? made->timer.overruns : -EINVAL);
}
