/* C11's <threads.h>, by way of POSIX's. */
#include <threads.h>

#include "libc/threads/threads.h"
#include "protocol/memory.h"

static int outcome_of(int error) {
    return !error               ? thrd_success
           : error == EBUSY     ? thrd_busy
           : error == ETIMEDOUT ? thrd_timedout
           : error == ENOMEM    ? thrd_nomem
                                : thrd_error;
}

struct start {
    thrd_start_t function;
    void *argument;
};

static void *begin(void *block) {
    struct start start = *(struct start *)block;
    __semihost_release(block);
    return (void *)(intptr_t)start.function(start.argument);
}

OVERRIDABLE int thrd_create(thrd_t *thread, thrd_start_t function, void *argument) {
    struct start *start = __semihost_allocate(sizeof *start);
    if (!start)
        return thrd_nomem;
    *start = (struct start){function, argument};
    int error = pthread_create(thread, NULL, begin, start);
    if (error)
        __semihost_release(start);
    return outcome_of(error);
}

OVERRIDABLE int thrd_join(thrd_t thread, int *result) {
    void *value;
    int error = pthread_join(thread, &value);
    if (!error && result)
        *result = (int)(intptr_t)value;
    return outcome_of(error);
}

OVERRIDABLE void thrd_exit(int result) {
    pthread_exit((void *)(intptr_t)result);
}

OVERRIDABLE int thrd_sleep(const struct timespec *time, struct timespec *left) {
    int error = clock_nanosleep(CLOCK_REALTIME, 0, time, left);
    return !error ? 0 : error == EINTR ? -1 : -2;
}

OVERRIDABLE int mtx_init(mtx_t *mutex, int kind) {
    *mutex =
        kind & mtx_recursive ? PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP : PTHREAD_MUTEX_INITIALIZER;
    return thrd_success;
}

#define GIVES(type, declaration, value)                                                            \
    OVERRIDABLE type declaration {                                                                 \
        return value;                                                                              \
    }
#define TRIES(declaration, call) GIVES(int, declaration, outcome_of(call))
/* NOLINTBEGIN(bugprone-macro-parentheses): a declaration is no expression. */
#define DOES(declaration, call)                                                                    \
    OVERRIDABLE void declaration {                                                                 \
        (call);                                                                                    \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* clang-format off */
GIVES(thrd_t, thrd_current(void), pthread_self())
GIVES(int, thrd_equal(thrd_t first, thrd_t second), first == second)
TRIES(thrd_detach(thrd_t thread), pthread_detach(thread))
DOES(thrd_yield(void), sched_yield())
DOES(call_once(once_flag *once, void (*function)(void)), pthread_once(once, function))
TRIES(mtx_lock(mtx_t *mutex), pthread_mutex_lock(mutex))
TRIES(mtx_trylock(mtx_t *mutex), pthread_mutex_trylock(mutex))
TRIES(mtx_timedlock(mtx_t *mutex, const struct timespec *end), pthread_mutex_timedlock(mutex, end))
TRIES(mtx_unlock(mtx_t *mutex), pthread_mutex_unlock(mutex))
DOES(mtx_destroy(mtx_t *mutex), pthread_mutex_destroy(mutex))
TRIES(cnd_init(cnd_t *condition), pthread_cond_init(condition, NULL))
TRIES(cnd_signal(cnd_t *condition), pthread_cond_signal(condition))
TRIES(cnd_broadcast(cnd_t *condition), pthread_cond_broadcast(condition))
TRIES(cnd_wait(cnd_t *condition, mtx_t *mutex), pthread_cond_wait(condition, mutex))
TRIES(cnd_timedwait(cnd_t *condition, mtx_t *mutex, const struct timespec *end),
      pthread_cond_timedwait(condition, mutex, end))
DOES(cnd_destroy(cnd_t *condition), pthread_cond_destroy(condition))
TRIES(tss_create(tss_t *key, tss_dtor_t destructor), pthread_key_create(key, destructor))
GIVES(void *, tss_get(tss_t key), pthread_getspecific(key))
TRIES(tss_set(tss_t key, void *value), pthread_setspecific(key, value))
DOES(tss_delete(tss_t key), pthread_key_delete(key))
/* clang-format on */
