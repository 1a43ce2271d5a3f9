/* Mutexes and spin locks. Each is one word, as newlib has it: the scheduler knows who waits. */
#include "libc/threads/threads.h"

/* From the lowest bit up: the owner's id, how many more times that has locked it, whether a thread
 * may be waiting, and the kind. newlib's first value is all ones, and stands for 0. */
enum { ONE_MORE = 1 << 16, MOST_MORE = 0x1fff << 16, HAS_WAITERS = 1 << 29, KIND_SHIFT = 30 };

static uint32_t word_of(const pthread_mutex_t *mutex) {
    return *mutex == PTHREAD_MUTEX_INITIALIZER ? 0 : *mutex;
}

static int try_to_lock(pthread_mutex_t *mutex) {
    uint32_t word = word_of(mutex), owner = word & ID_MASK, self = __semihost_thread->id;
    if (owner && (owner != self || word >> KIND_SHIFT != PTHREAD_MUTEX_RECURSIVE))
        return EBUSY;
    if ((word & MOST_MORE) == MOST_MORE)
        return EAGAIN;
    *mutex = word + (owner ? ONE_MORE : self);
    return 0;
}

static __attribute__((noinline)) int wait_and_lock(pthread_mutex_t *mutex, clockid_t clock,
                                                   const struct timespec *deadline) {
    struct wait wait = {"for a mutex", .object = mutex};
    if ((*mutex & ID_MASK) == __semihost_thread->id &&
        *mutex >> KIND_SHIFT == PTHREAD_MUTEX_ERRORCHECK)
        return EDEADLK;
    int error = set_deadline(&wait, clock, deadline) ? EBUSY : EINVAL;
    for (; error == EBUSY; wait.flags = IS_STARVING) {
        *mutex |= HAS_WAITERS;
        wait.holder = *mutex & ID_MASK;
        if (!(error = wait_for(&wait)))
            error = try_to_lock(mutex);
    }
    return error;
}

int __semihost_lock_mutex(pthread_mutex_t *mutex, clockid_t clock,
                          const struct timespec *deadline) {
    int error = try_to_lock(mutex);
    return error == EBUSY ? wait_and_lock(mutex, clock, deadline) : error;
}

int __semihost_unlock_mutex(pthread_mutex_t *mutex, struct thread **starving) {
    uint32_t word = word_of(mutex), kind = word >> KIND_SHIFT;
    if (kind != PTHREAD_MUTEX_NORMAL && (word & ID_MASK) != __semihost_thread->id)
        return EPERM;
    *mutex = word & MOST_MORE ? word - ONE_MORE : kind << KIND_SHIFT;
    if ((word & (MOST_MORE | HAS_WAITERS)) == HAS_WAITERS)
        *starving = __semihost_wake_all(mutex);
    return 0;
}

OVERRIDABLE int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attributes) {
    int kind = attributes ? attributes->type : PTHREAD_MUTEX_NORMAL;
    if (attributes && attributes->protocol == PTHREAD_PRIO_PROTECT)
        return ENOTSUP;
    *mutex = kind == PTHREAD_MUTEX_DEFAULT ? 0 : (uint32_t)kind << KIND_SHIFT;
    return 0;
}

OVERRIDABLE int pthread_mutex_destroy(pthread_mutex_t *mutex) {
    return word_of(mutex) & ID_MASK ? EBUSY : 0;
}

OVERRIDABLE int pthread_mutex_lock(pthread_mutex_t *mutex) {
    __semihost_lock();
    return leave_with(__semihost_lock_mutex(mutex, 0, NULL));
}

OVERRIDABLE int pthread_mutex_trylock(pthread_mutex_t *mutex) {
    __semihost_lock();
    return leave_with(try_to_lock(mutex));
}

OVERRIDABLE int pthread_mutex_clocklock(pthread_mutex_t *mutex, clockid_t clock,
                                        const struct timespec *deadline) {
    __semihost_lock();
    return leave_with(__semihost_lock_mutex(mutex, clock, deadline));
}

OVERRIDABLE int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *deadline) {
    return pthread_mutex_clocklock(mutex, CLOCK_REALTIME, deadline);
}

/* With one core, a thread that locks it again at once would nearly always have it when the tick
 * came. So one that has already missed a turn is let run now. */
OVERRIDABLE int pthread_mutex_unlock(pthread_mutex_t *mutex) {
    struct thread *starving = NULL;
    __semihost_lock();
    int error = __semihost_unlock_mutex(mutex, &starving);
    if (starving)
        __semihost_give_way(starving);
    return leave_with(error);
}

/* Only a mutex of PTHREAD_PRIO_PROTECT has a ceiling. */
OVERRIDABLE int pthread_mutex_getprioceiling(const pthread_mutex_t *mutex, int *ceiling) {
    (void)mutex, (void)ceiling;
    return EINVAL;
}

OVERRIDABLE int pthread_mutex_setprioceiling(pthread_mutex_t *mutex, int ceiling, int *old) {
    (void)ceiling;
    return pthread_mutex_getprioceiling(mutex, old);
}

/* With one core there is nothing to gain by spinning. */
OVERRIDABLE int pthread_spin_init(pthread_spinlock_t *lock, int is_shared) {
    (void)is_shared;
    return pthread_mutex_init(lock, NULL);
}

OVERRIDABLE int pthread_spin_destroy(pthread_spinlock_t *lock) {
    (void)lock;
    return 0;
}

#define SAME_AS(function) __attribute__((weak, alias(#function)))
int pthread_spin_lock(pthread_spinlock_t *lock) SAME_AS(pthread_mutex_lock);
int pthread_spin_trylock(pthread_spinlock_t *lock) SAME_AS(pthread_mutex_trylock);
int pthread_spin_unlock(pthread_spinlock_t *lock) SAME_AS(pthread_mutex_unlock);
