/* Conditions. The word only says which clock a timed wait goes by. */
#include "libc/threads/threads.h"

OVERRIDABLE int pthread_cond_init(pthread_cond_t *condition, const pthread_condattr_t *attributes) {
    *condition = attributes ? attributes->clock : CLOCK_REALTIME;
    return 0;
}

OVERRIDABLE int pthread_cond_destroy(pthread_cond_t *condition) {
    (void)condition;
    return 0;
}

OVERRIDABLE int pthread_cond_signal(pthread_cond_t *condition) {
    __semihost_lock();
    __semihost_wake_first(condition);
    return leave_with(0);
}

OVERRIDABLE int pthread_cond_broadcast(pthread_cond_t *condition) {
    __semihost_lock();
    __semihost_wake_all(condition);
    return leave_with(0);
}

OVERRIDABLE int pthread_cond_clockwait(pthread_cond_t *condition, pthread_mutex_t *mutex,
                                       clockid_t clock, const struct timespec *deadline) {
    struct wait wait = {"for a condition", condition, .flags = CANCELS};
    struct thread *self = __semihost_thread;
    if (!set_deadline(&wait, clock, deadline))
        return EINVAL;
    __semihost_lock();
    int error = __semihost_unlock_mutex(mutex, &(struct thread *){NULL});
    if (error)
        return leave_with(error);
    error = __semihost_block(&wait);
    /* A thread that is cancelled has the mutex again first. */
    bool ignores_cancel = self->ignores_cancel;
    self->ignores_cancel = true;
    __semihost_lock_mutex(mutex, 0, NULL);
    self->ignores_cancel = ignores_cancel;
    if (error == -ECANCELED)
        __semihost_test_cancel();
    return leave_with(error == -ETIMEDOUT ? ETIMEDOUT : 0);
}

OVERRIDABLE int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex,
                                       const struct timespec *deadline) {
    clockid_t clock = *condition == CLOCK_MONOTONIC ? CLOCK_MONOTONIC : CLOCK_REALTIME;
    return pthread_cond_clockwait(condition, mutex, clock, deadline);
}

OVERRIDABLE int pthread_cond_wait(pthread_cond_t *condition, pthread_mutex_t *mutex) {
    return pthread_cond_clockwait(condition, mutex, 0, NULL);
}

/* For C++'s latch, barrier and atomic waits. GCC 11 and 12 test the value before they take the
 * mutex, and notify without it, so a thread could miss the notification. These never wait if there
 * has been one since the thread last came here: it then tests again. */
static unsigned notifications;

int __semihost_notify_atomic(pthread_cond_t *condition) {
    __semihost_lock();
    notifications++;
    __semihost_wake_all(condition);
    return leave_with(0);
}

int __semihost_wait_atomic(pthread_cond_t *condition, pthread_mutex_t *mutex) {
    struct thread *self = __semihost_thread;
    __semihost_lock();
    int error = self->notifications == notifications ? pthread_cond_wait(condition, mutex) : 0;
    self->notifications = notifications;
    return leave_with(error);
}
