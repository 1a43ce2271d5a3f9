/* Read-write locks. The word has the writer's id, and above it the number of readers. As on Linux,
 * a reader does not give way to a writer that only waits. */
#include "libc/threads/threads.h"

#define ONE_READER (ID_MASK + 1U)
#define MOST_READERS (~(uint32_t)ID_MASK)

static int try_to_lock(pthread_rwlock_t *lock, bool writes) {
    if (writes ? *lock : *lock & ID_MASK)
        return EBUSY;
    if (*lock == MOST_READERS)
        return EAGAIN;
    *lock += writes ? __semihost_thread->id : ONE_READER;
    return 0;
}

static int take(pthread_rwlock_t *lock, bool writes, clockid_t clock,
                const struct timespec *deadline) {
    struct wait wait = {writes ? "to write under a lock" : "to read under a lock", .object = lock};
    if (!set_deadline(&wait, clock, deadline))
        return EINVAL;
    __semihost_lock();
    int error = (*lock & ID_MASK) == __semihost_thread->id ? EDEADLK : try_to_lock(lock, writes);
    for (; error == EBUSY; wait.flags = IS_STARVING) {
        wait.holder = *lock & ID_MASK;
        if (!(error = wait_for(&wait)))
            error = try_to_lock(lock, writes);
    }
    return leave_with(error);
}

OVERRIDABLE int pthread_rwlock_init(pthread_rwlock_t *lock,
                                    const pthread_rwlockattr_t *attributes) {
    (void)attributes;
    *lock = 0;
    return 0;
}

OVERRIDABLE int pthread_rwlock_destroy(pthread_rwlock_t *lock) {
    (void)lock;
    return 0;
}

/* A writer needs every reader to be outside at once. So while one starves, they are switched out
 * here. */
OVERRIDABLE int pthread_rwlock_unlock(pthread_rwlock_t *lock) {
    __semihost_lock();
    *lock = *lock >= ONE_READER ? *lock - ONE_READER : 0;
    struct thread *starving = __semihost_wake_all(lock);
    if (starving)
        __semihost_give_way(*lock ? NULL : starving);
    return leave_with(0);
}

#define DEFINE_LOCKS(kind, writes)                                                                 \
    OVERRIDABLE int pthread_rwlock_##kind(pthread_rwlock_t *lock) {                                \
        return take(lock, writes, 0, NULL);                                                        \
    }                                                                                              \
    OVERRIDABLE int pthread_rwlock_try##kind(pthread_rwlock_t *lock) {                             \
        __semihost_lock();                                                                         \
        return leave_with(try_to_lock(lock, writes));                                              \
    }                                                                                              \
    OVERRIDABLE int pthread_rwlock_timed##kind(pthread_rwlock_t *lock,                             \
                                               const struct timespec *end) {                       \
        return take(lock, writes, CLOCK_REALTIME, end);                                            \
    }                                                                                              \
    OVERRIDABLE int pthread_rwlock_clock##kind(pthread_rwlock_t *lock, clockid_t clock,            \
                                               const struct timespec *end) {                       \
        return take(lock, writes, clock, end);                                                     \
    }

DEFINE_LOCKS(rdlock, false)
DEFINE_LOCKS(wrlock, true)
