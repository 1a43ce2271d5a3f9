/* alarm, ualarm and the three interval timers. */
#include <unistd.h>

#include "libc/schedule/timers.h"
#include "protocol/service/attention.h"
#include "syscalls/time/clocks.h"

enum { MICROSECOND = 1000, MILLION = 1000000 };

static struct timer timers[ITIMER_PROF + 1];

static int exchange(int which, struct setting *setting, bool sets) {
    static const uint8_t signals[] = {SIGALRM, SIGVTALRM, SIGPROF};
    if (which < 0 || which > ITIMER_PROF)
        return (int)__semihost_result(-EINVAL);
    struct timer *timer = &timers[which];
    __semihost_lock();
    timer->counts_work = which != ITIMER_REAL;
    timer->signal = signals[which];
    timer->code = SI_KERNEL;
    struct setting old = __semihost_read_timer(timer);
    int error = sets ? __semihost_set_timer(timer, *setting) : 0;
    *setting = old;
    return (int)__semihost_leave(error);
}

/* In place of the weak one in libc/command/exec.c. */
void __semihost_pass_alarm_on(void) {
    struct setting setting = __semihost_read_timer(&timers[ITIMER_REAL]);
    __semihost_send_alarm((struct service_alarm){setting.left, setting.period});
}

static int64_t nanoseconds_in(struct timeval time) {
    struct timespec precise = {time.tv_sec, time.tv_usec * MICROSECOND};
    return time.tv_usec >= 0 && time.tv_usec < MILLION && time.tv_sec >= 0
               ? nanoseconds_of(&precise)
               : -1;
}

/* It is rounded up, since 0 means that the timer is not running. */
static struct timeval time_of(int64_t nanoseconds) {
    struct timespec precise;
    __semihost_split_time(nanoseconds + MICROSECOND - 1, &precise);
    return (struct timeval){precise.tv_sec, precise.tv_nsec / MICROSECOND};
}

static int exchange_values(int which, const struct itimerval *value, struct itimerval *old) {
    struct setting setting = {0};
    if (value)
        setting =
            (struct setting){nanoseconds_in(value->it_value), nanoseconds_in(value->it_interval)};
    if (setting.left < 0 || setting.period < 0)
        return (int)__semihost_result(-EINVAL);
    int result = exchange(which, &setting, value != NULL);
    if (!result && old)
        *old = (struct itimerval){time_of(setting.period), time_of(setting.left)};
    return result;
}

OVERRIDABLE int setitimer(int which, const struct itimerval *value, struct itimerval *old) {
    return exchange_values(which, value ? value : &(struct itimerval){0}, old);
}

OVERRIDABLE int getitimer(int which, struct itimerval *value) {
    return exchange_values(which, NULL, value);
}

/* It has no way to fail, but sets errno if it will never fire. */
OVERRIDABLE unsigned alarm(unsigned seconds) {
    struct setting setting = {(int64_t)seconds * NANOSECONDS_PER_SECOND, 0};
    exchange(ITIMER_REAL, &setting, true);
    unsigned nearest = (unsigned)time_of(setting.left + NANOSECONDS_PER_SECOND / 2).tv_sec;
    return nearest ? nearest : setting.left != 0;
}

OVERRIDABLE useconds_t ualarm(useconds_t first, useconds_t period) {
    struct itimerval old = {0};
    if (exchange_values(ITIMER_REAL, &(struct itimerval){{0, (long)period}, {0, (long)first}},
                        &old))
        return (useconds_t)-1;
    return (useconds_t)(old.it_value.tv_sec * MILLION + old.it_value.tv_usec);
}
