/* The calls that wait for a signal, and sigqueue. */
#include <unistd.h>

#include "libc/schedule/thread.h"
#include "syscalls/descriptor/poll.h"
#include "syscalls/time/clocks.h"

int __xpg_sigpause(int number);

static int await_signal(const struct timespec *limit, int64_t start) {
    struct wait wait = {"for a signal", .flags = CANCELS | FOR_SIGNAL};
    if (limit) {
        wait.clock = CLOCK_MONOTONIC;
        wait.deadline = start + nanoseconds_of(limit);
    }
    /* Without the tick or the service, nothing could send one. */
    int error =
        limit || __semihost_is_ticking || __semihost_served() ? __semihost_block(&wait) : -ENOSYS;
    if (error == -ECANCELED)
        __semihost_test_cancel();
    return error == -ERESTART ? -EINTR : error;
}

static int await_handler(void) {
    int error;
    while (!(error = await_signal(NULL, 0))) {
    }
    return error;
}

OVERRIDABLE int pause(void) {
    __semihost_lock();
    return (int)__semihost_leave(await_handler());
}

static int suspend(sigset_t mask) {
    __semihost_lock();
    int error = __semihost_exchange_mask(&mask) ? -EINTR : await_handler();
    __semihost_exchange_mask(&mask);
    return (int)__semihost_leave(error);
}

OVERRIDABLE int sigsuspend(const sigset_t *mask) {
    return suspend(*mask);
}

OVERRIDABLE int __xpg_sigpause(int number) {
    return is_signal(number) ? suspend(__semihost_receiver.blocked & ~bit_of(number))
                             : (int)__semihost_result(-EINVAL);
}

/* Gives the signal. */
static int take(const sigset_t *set, siginfo_t *information, const struct timespec *limit) {
    sigset_t wanted = *set & ~(bit_of(SIGKILL) | bit_of(SIGSTOP));
    siginfo_t taken;
    if (limit && !is_duration(limit))
        return -EINVAL;
    __semihost_result(0); /* One may have come from outside. */
    __semihost_lock();
    int64_t start = limit ? host_uptime() : 0;
    int error = 0;
    __semihost_receiver.awaited = wanted;
    while (!error && !__semihost_take_signal(wanted, &taken))
        error = await_signal(limit, start);
    __semihost_receiver.awaited = 0;
    __semihost_unlock();
    if (error)
        return error == -ETIMEDOUT ? -EAGAIN : error;
    if (information && taken.si_code <= SI_QUEUE && !taken.si_pid)
        taken.si_pid = _getpid();
    if (information)
        *information = taken;
    return taken.si_signo;
}

OVERRIDABLE int sigtimedwait(const sigset_t *set, siginfo_t *information,
                             const struct timespec *limit) {
    return (int)__semihost_result(take(set, information, limit));
}

OVERRIDABLE int sigwaitinfo(const sigset_t *set, siginfo_t *information) {
    return (int)__semihost_result(take(set, information, NULL));
}

OVERRIDABLE int sigwait(const sigset_t *set, int *number) {
    int result;
    while ((result = take(set, NULL, NULL)) == -EINTR) {
    }
    if (result > 0)
        *number = result;
    return result > 0 ? 0 : -result;
}

/* Another process gets the signal without the value. */
OVERRIDABLE int sigqueue(pid_t process, int number, const union sigval value) {
    if (process != _getpid() || !is_signal(number))
        return process > 0 ? kill(process, number) : (int)__semihost_result(-ESRCH);
    __semihost_lock();
    __semihost_post(number, SI_QUEUE, value);
    __semihost_run_handlers();
    return (int)__semihost_leave(0);
}
