/* The objects of attributes, and scheduling. All threads have the one policy and priority, as those
 * of an ordinary user do on Linux. */
#include <limits.h>

#include "libc/threads/threads.h"
#include "syscalls/memory/symbols.h"

enum { USUAL_GUARD = 4096, HIGHEST_PRIORITY = 99 };

#define DEFINE_OBJECT(prefix, ...)                                                                 \
    OVERRIDABLE int prefix##_init(prefix##_t *object) {                                            \
        *object = (prefix##_t){__VA_ARGS__};                                                       \
        return 0;                                                                                  \
    }                                                                                              \
    OVERRIDABLE int prefix##_destroy(prefix##_t *object) {                                         \
        (void)object;                                                                              \
        return 0;                                                                                  \
    }

/* `error` is what to give for a `value`, or 0 if that is to be taken. */
#define DEFINE_SETTING(prefix, name, type, field, error)                                           \
    OVERRIDABLE int prefix##_get##name(const prefix##_t *object, __typeof__(type) *value) {        \
        *value = object->field;                                                                    \
        return 0;                                                                                  \
    }                                                                                              \
    OVERRIDABLE int prefix##_set##name(prefix##_t *object, type value) {                           \
        int result = error;                                                                        \
        if (!result)                                                                               \
            object->field = (__typeof__(object->field))value;                                      \
        return result;                                                                             \
    }

#define FROM(least, most) (value < (least) || value > (most) ? EINVAL : 0)
#define DEFINE_SHARING(prefix) DEFINE_SETTING(prefix, pshared, int, process_shared, FROM(0, 1))

static size_t default_stack_size(void) {
    __semihost_lock();
    size_t size = __semihost_default_stack_size();
    __semihost_unlock();
    return size;
}

/* newlib's structure has no field for the guard's size, so that is kept in one that has no other
 * use. */
DEFINE_OBJECT(pthread_attr, .is_initialized = USUAL_GUARD, .stacksize = (int)default_stack_size(),
              .contentionscope = PTHREAD_SCOPE_SYSTEM, .inheritsched = PTHREAD_INHERIT_SCHED,
              .detachstate = PTHREAD_CREATE_JOINABLE)
DEFINE_SETTING(pthread_attr, guardsize, size_t, is_initialized, value > INT_MAX ? EINVAL : 0)
DEFINE_SETTING(pthread_attr, stacksize, size_t, stacksize, FROM(PTHREAD_STACK_MIN, INT_MAX))
DEFINE_SETTING(pthread_attr, detachstate, int, detachstate, FROM(0, 1))
DEFINE_SETTING(pthread_attr, inheritsched, int, inheritsched,
               FROM(PTHREAD_INHERIT_SCHED, PTHREAD_EXPLICIT_SCHED))
DEFINE_SETTING(pthread_attr, schedpolicy, int, schedpolicy, FROM(SCHED_OTHER, SCHED_RR))
DEFINE_SETTING(pthread_attr, scope, int, contentionscope,
               value == PTHREAD_SCOPE_PROCESS ? ENOTSUP
                                              : FROM(PTHREAD_SCOPE_SYSTEM, PTHREAD_SCOPE_SYSTEM))

DEFINE_OBJECT(pthread_mutexattr, .type = PTHREAD_MUTEX_DEFAULT, .prio_ceiling = 1)
DEFINE_SETTING(pthread_mutexattr, type, int, type,
               FROM(PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_DEFAULT))
DEFINE_SETTING(pthread_mutexattr, protocol, int, protocol,
               FROM(PTHREAD_PRIO_NONE, PTHREAD_PRIO_PROTECT))
DEFINE_SETTING(pthread_mutexattr, prioceiling, int, prio_ceiling, FROM(1, HIGHEST_PRIORITY))
DEFINE_SHARING(pthread_mutexattr)

DEFINE_OBJECT(pthread_condattr, .clock = CLOCK_REALTIME)
DEFINE_SETTING(pthread_condattr, clock, clockid_t, clock,
               value == CLOCK_REALTIME || value == CLOCK_MONOTONIC ? 0 : EINVAL)
DEFINE_SHARING(pthread_condattr)

DEFINE_OBJECT(pthread_rwlockattr, PTHREAD_PROCESS_PRIVATE)
DEFINE_SHARING(pthread_rwlockattr)
DEFINE_OBJECT(pthread_barrierattr, PTHREAD_PROCESS_PRIVATE)
DEFINE_SHARING(pthread_barrierattr)

OVERRIDABLE int pthread_attr_setstack(pthread_attr_t *attributes, void *start, size_t size) {
    int error = pthread_attr_setstacksize(attributes, size);
    if (!error)
        attributes->stackaddr = start;
    return error;
}

OVERRIDABLE int pthread_attr_getstack(const pthread_attr_t *attributes, void **start,
                                      size_t *size) {
    *start = attributes->stackaddr;
    return pthread_attr_getstacksize(attributes, size);
}

OVERRIDABLE int pthread_getattr_np(pthread_t id, pthread_attr_t *attributes) {
    pthread_attr_init(attributes);
    const struct thread *thread = __semihost_enter_thread(id);
    if (!thread)
        return leave_with(ESRCH);
    char *start = thread->top ? thread->stack_start : stack_floor(stack_top());
    if (!start)
        return leave_with(ENOSYS);
    attributes->detachstate =
        thread->is_detached ? PTHREAD_CREATE_DETACHED : PTHREAD_CREATE_JOINABLE;
    attributes->stackaddr = start;
    attributes->stacksize = thread->top ? (int)thread->stack_size : (int)(stack_top() - start);
    return leave_with(0);
}

OVERRIDABLE int sched_get_priority_max(int policy) {
    bool is_real_time = policy == SCHED_FIFO || policy == SCHED_RR;
    return (int)__semihost_result(is_real_time            ? HIGHEST_PRIORITY
                                  : policy == SCHED_OTHER ? 0
                                                          : -EINVAL);
}

OVERRIDABLE int sched_get_priority_min(int policy) {
    int highest = sched_get_priority_max(policy);
    return highest > 0 ? 1 : highest;
}

static bool suits(int policy, int priority) {
    return policy == SCHED_OTHER ? priority == 0
                                 : (policy == SCHED_FIFO || policy == SCHED_RR) && priority > 0 &&
                                       priority <= HIGHEST_PRIORITY;
}

OVERRIDABLE int pthread_attr_setschedparam(pthread_attr_t *attributes,
                                           const struct sched_param *parameters) {
    if (!suits(attributes->schedpolicy, parameters->sched_priority))
        return EINVAL;
    attributes->schedparam = *parameters;
    return 0;
}

OVERRIDABLE int pthread_attr_getschedparam(const pthread_attr_t *attributes,
                                           struct sched_param *parameters) {
    *parameters = attributes->schedparam;
    return 0;
}

OVERRIDABLE int pthread_getschedparam(pthread_t id, int *policy, struct sched_param *parameters) {
    *policy = SCHED_OTHER;
    *parameters = (struct sched_param){0};
    return leave_with(__semihost_enter_thread(id) ? 0 : ESRCH);
}

static int set_schedule(pthread_t id, int policy, int priority) {
    return leave_with(!__semihost_enter_thread(id) ? ESRCH
                      : !suits(policy, priority)   ? EINVAL
                      : policy == SCHED_OTHER      ? 0
                                                   : EPERM);
}

OVERRIDABLE int pthread_setschedparam(pthread_t id, int policy,
                                      const struct sched_param *parameters) {
    return set_schedule(id, policy, parameters->sched_priority);
}

OVERRIDABLE int pthread_setschedprio(pthread_t id, int priority) {
    return set_schedule(id, SCHED_OTHER, priority);
}

static int concurrency;

OVERRIDABLE int pthread_setconcurrency(int level) {
    concurrency = level < 0 ? concurrency : level;
    return level < 0 ? EINVAL : 0;
}

OVERRIDABLE int pthread_getconcurrency(void) {
    return concurrency;
}
