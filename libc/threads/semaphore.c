/* Semaphores. One that has a name is the host's, which other processes may share. */
#include <limits.h>
#include <semaphore.h>
#include <stdarg.h>

#include "libc/threads/threads.h"
#include "protocol/memory.h"

/* How long to wait before the host is asked again, in nanoseconds. */
enum { PAUSE = 5 * 1000 * 1000 };

static struct named {
    sem_t semaphore;
    struct named *next;
    int openings;
} * all_named;

/* An interrupt handler may post. */
static int add(sem_t *semaphore, int step) {
    uintptr_t interrupts = __semihost_hold_interrupts();
    bool can = semaphore->__count != (step > 0 ? SEM_VALUE_MAX : 0);
    if (can)
        semaphore->__count += step;
    __semihost_restore_interrupts(interrupts);
    return can ? 0 : step > 0 ? -EOVERFLOW : -EAGAIN;
}

static int try_to_take(sem_t *semaphore) {
    return semaphore->__name ? __semihost_use_semaphore(semaphore->__name - 1, HOST_SEM_TRYWAIT)
                             : add(semaphore, -1);
}

/* As __semihost_leave, which would take a trap to look for signals. */
static int leave_quietly(int error) {
    __semihost_unlock();
    if (error)
        errno = -error;
    return error ? -1 : 0;
}

OVERRIDABLE int sem_init(sem_t *semaphore, int is_shared, unsigned count) {
    (void)is_shared;
    *semaphore = (sem_t){count, 0};
    return (int)__semihost_result(count > SEM_VALUE_MAX ? -EINVAL : 0);
}

OVERRIDABLE int sem_destroy(sem_t *semaphore) {
    (void)semaphore;
    return 0;
}

OVERRIDABLE int sem_post(sem_t *semaphore) {
    __semihost_lock();
    int error = semaphore->__name ? __semihost_use_semaphore(semaphore->__name - 1, HOST_SEM_POST)
                                  : add(semaphore, 1);
    struct thread *starving = __semihost_wake_all(semaphore);
    if (starving)
        __semihost_give_way(starving);
    return leave_quietly(error);
}

OVERRIDABLE int sem_trywait(sem_t *semaphore) {
    __semihost_lock();
    return leave_quietly(try_to_take(semaphore));
}

/* Nothing tells us when another process posts. */
static int block_briefly(struct wait wait) {
    int64_t left = wait.clock ? wait.deadline - __semihost_read_clock(wait.clock) : PAUSE;
    if (left >= PAUSE) {
        wait.clock = CLOCK_MONOTONIC;
        wait.deadline = host_uptime() + PAUSE;
    }
    wait.flags = CANCELS | FOR_HOST;
    int error = __semihost_block(&wait);
    return error == -ETIMEDOUT && left >= PAUSE ? 0 : error;
}

OVERRIDABLE int sem_clockwait(sem_t *semaphore, clockid_t clock, const struct timespec *deadline) {
    struct wait wait = {"for a semaphore", semaphore, .flags = CANCELS | FOR_COUNT};
    if (!set_deadline(&wait, clock, deadline))
        return (int)__semihost_result(-EINVAL);
    __semihost_test_cancel();
    __semihost_lock();
    int error;
    for (; (error = try_to_take(semaphore)) == -EAGAIN; wait.flags |= IS_STARVING) {
        error = semaphore->__name ? block_briefly(wait) : __semihost_block(&wait);
        if (error == -ECANCELED)
            __semihost_test_cancel();
        if (error && (error != -ERESTART || deadline))
            break;
    }
    return leave_quietly(error == -ERESTART ? -EINTR : error);
}

OVERRIDABLE int sem_timedwait(sem_t *semaphore, const struct timespec *deadline) {
    return sem_clockwait(semaphore, CLOCK_REALTIME, deadline);
}

OVERRIDABLE int sem_wait(sem_t *semaphore) {
    return sem_clockwait(semaphore, 0, NULL);
}

OVERRIDABLE int sem_getvalue(sem_t *semaphore, int *value) {
    __semihost_lock();
    int count = semaphore->__name
                    ? __semihost_use_semaphore(semaphore->__name - 1, HOST_SEM_GETVALUE)
                    : (int)semaphore->__count;
    if (count >= 0)
        *value = count;
    return (int)__semihost_leave(count < 0 ? count : 0);
}

static struct named **link_to(int name) {
    struct named **link = &all_named;
    while (*link && (*link)->semaphore.__name != name)
        link = &(*link)->next;
    return link;
}

OVERRIDABLE sem_t *sem_open(const char *name, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = flags & O_CREAT ? va_arg(arguments, int) : 0;
    unsigned count = flags & O_CREAT ? va_arg(arguments, unsigned) : 0;
    va_end(arguments);
    __semihost_lock();
    struct named *fresh = __semihost_allocate(sizeof *fresh), *named = NULL;
    int number = fresh ? __semihost_open_semaphore(name, flags, mode, count) : -ENOMEM;
    if (number >= 0) {
        struct named **link = link_to(number + 1);
        named = *link = *link ? *link : fresh;
        named->semaphore.__name = number + 1;
        named->openings++;
    }
    if (named != fresh)
        __semihost_release(fresh);
    return __semihost_leave(number) < 0 ? SEM_FAILED : &named->semaphore;
}

OVERRIDABLE int sem_close(sem_t *semaphore) {
    __semihost_lock();
    struct named **link = link_to(semaphore ? semaphore->__name : 0), *named = *link;
    int error =
        named ? __semihost_use_semaphore(named->semaphore.__name - 1, HOST_SEM_CLOSE) : -EINVAL;
    if (!error && !--named->openings) {
        *link = named->next;
        __semihost_release(named);
    }
    return (int)__semihost_leave(error);
}

OVERRIDABLE int sem_unlink(const char *name) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_unlink_semaphore(name));
}
