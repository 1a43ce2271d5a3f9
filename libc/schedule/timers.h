/* What alarm, setitimer and timer_create share. The caller holds the lock. */
#ifndef SEMIHOST_TIMERS_H
#define SEMIHOST_TIMERS_H

#include "libc/schedule/thread.h"

struct timer {
    struct timer *next;  /* Among those that are running. */
    bool counts_work;    /* It goes by processor time, and not by uptime. */
    int64_t due, period; /* `due` is 0 while it is not running. */
    int signal, code;    /* The signal is 0 for none. */
    union sigval value;
    void (*notify)(const struct timer *timer); /* Null, or what to do in place of a signal. */
    int overruns;
    bool has_sent; /* The signal that is pending, if one is, is this one's. */
};

struct setting {
    int64_t left, period; /* In nanoseconds. With none left, it is not running. */
};

struct setting __semihost_read_timer(const struct timer *timer);
/* -ENOSYS if there can be no tick. */
int __semihost_set_timer(struct timer *timer, struct setting setting);

#endif
