/* Waiting for a thread, and what else one thread can do to another. */
#include <string.h>

#include "libc/threads/numbers.h"
#include "libc/threads/threads.h"

static int await_end(struct thread *thread, const struct timespec *deadline) {
    struct wait wait = {"for the end of thread", thread, thread->id, .flags = CANCELS | FOR_END};
    if (!set_deadline(&wait, CLOCK_REALTIME, deadline))
        return EINVAL;
    int error = 0;
    thread->is_joined = true;
    while (!thread->has_ended && error != -ETIMEDOUT && error != -ECANCELED)
        error = __semihost_block(&wait);
    thread->is_joined = false;
    if (!thread->has_ended)
        __semihost_test_cancel();
    return thread->has_ended ? 0 : ETIMEDOUT;
}

OVERRIDABLE int pthread_timedjoin_np(pthread_t id, void **result, const struct timespec *deadline) {
    struct thread *thread = __semihost_enter_thread(id), *self = __semihost_thread;
    int error = !thread                                         ? ESRCH
                : thread->is_detached                           ? EINVAL
                : thread == self || thread->wait.object == self ? EDEADLK
                : thread->is_joined                             ? EINVAL
                                                                : await_end(thread, deadline);
    if (error)
        return leave_with(error);
    if (result)
        *result = thread->value;
    __semihost_drop_thread(thread);
    return leave_with(0);
}

OVERRIDABLE int pthread_join(pthread_t id, void **result) {
    return pthread_timedjoin_np(id, result, NULL);
}

OVERRIDABLE int pthread_tryjoin_np(pthread_t id, void **result) {
    int error = pthread_timedjoin_np(id, result, &(struct timespec){0, 0});
    return error == ETIMEDOUT ? EBUSY : error;
}

OVERRIDABLE int pthread_detach(pthread_t id) {
    struct thread *thread = __semihost_enter_thread(id);
    if (!thread || thread->is_detached)
        return leave_with(thread ? EINVAL : ESRCH);
    thread->is_detached = !thread->is_joined;
    if (thread->is_detached && thread->has_ended)
        __semihost_drop_thread(thread);
    return leave_with(0);
}

OVERRIDABLE int pthread_kill(pthread_t id, int number) {
    struct thread *thread = __semihost_enter_thread(id);
    if (!thread || (number && !is_signal(number)))
        return leave_with(thread ? EINVAL : ESRCH);
    if (number && !thread->has_ended)
        __semihost_post_to(thread, number, SI_USER, (union sigval){0});
    /* Its action may be to end the run, which this thread must not do first in another way. */
    if (number && __semihost_is_default(number) && !thread->is_waiting && !thread->has_ended)
        __semihost_give_way(thread);
    __semihost_run_handlers();
    return leave_with(0);
}

OVERRIDABLE int pthread_sigmask(int how, const sigset_t *set, sigset_t *old) {
    int saved = errno, result = sigprocmask(how, set, old);
    errno = saved;
    return result ? EINVAL : 0;
}

OVERRIDABLE int pthread_setname_np(pthread_t id, const char *name) {
    struct thread *thread = __semihost_enter_thread(id);
    if (!thread || strlen(name) >= sizeof thread->name)
        return leave_with(thread ? ERANGE : ESRCH);
    memcpy(thread->name, name, strlen(name) + 1);
    return leave_with(0);
}

OVERRIDABLE int pthread_getname_np(pthread_t id, char *name, size_t room) {
    struct thread *thread = __semihost_enter_thread(id);
    if (!thread || room < sizeof thread->name)
        return leave_with(thread ? ERANGE : ESRCH);
    memcpy(name, thread->name, sizeof thread->name);
    return leave_with(0);
}

OVERRIDABLE int pthread_getcpuclockid(pthread_t id, clockid_t *clock) {
    *clock = &__semihost_number_fields ? FIRST_THREAD_CLOCK + id : CLOCK_THREAD_CPUTIME_ID;
    return leave_with(__semihost_enter_thread(id) ? 0 : ESRCH);
}
