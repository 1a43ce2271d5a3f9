/* Barriers. The word is the number of threads that must come. A thread notes which barrier it has
 * come to, so that it need not look at that again: the first to leave may destroy it. */
#include "libc/threads/threads.h"

OVERRIDABLE int pthread_barrier_init(pthread_barrier_t *barrier,
                                     const pthread_barrierattr_t *attributes, unsigned count) {
    (void)attributes;
    *barrier = count;
    return count ? 0 : EINVAL;
}

OVERRIDABLE int pthread_barrier_destroy(pthread_barrier_t *barrier) {
    (void)barrier;
    return 0;
}

OVERRIDABLE int pthread_barrier_wait(pthread_barrier_t *barrier) {
    struct thread *self = __semihost_thread;
    unsigned count = 0;
    __semihost_lock();
    self->barrier = barrier;
    FOR_EACH_THREAD(each) {
        count += each->barrier == barrier;
    }
    if (count < *barrier) {
        while (self->barrier)
            wait_for(&(struct wait){"for a barrier", .object = barrier});
        return leave_with(0);
    }
    FOR_EACH_THREAD(each) {
        if (each->barrier == barrier)
            each->barrier = NULL;
    }
    __semihost_wake_all(barrier);
    return leave_with(PTHREAD_BARRIER_SERIAL_THREAD);
}
