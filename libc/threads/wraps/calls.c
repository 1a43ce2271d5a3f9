/* The calls that mean something else once there are threads. */
#include <limits.h>
#include <unistd.h>

#include "libc/threads/wraps/wraps.h"

/* These are cancellation points even if they do not wait. */

WRAPPER(ssize_t, _read, int fd, void *data, size_t size) {
    __semihost_test_cancel();
    return NEXT(_read)(fd, data, size);
}

WRAPPER(ssize_t, _write, int fd, const void *data, size_t size) {
    __semihost_test_cancel();
    return NEXT(_write)(fd, data, size);
}

/* The first thread to call it has its way. Otherwise main's 0 could overtake another's failure. */
WRAPPER(void, exit, int status) {
    static struct thread *first;
    __semihost_lock();
    __semihost_check_stack();
    __semihost_thread->ignores_cancel = true;
    first = first ? first : __semihost_thread;
    while (first != __semihost_thread)
        wait_for(&(struct wait){"to exit, after thread", &first, first->id, .flags = FOR_END});
    __semihost_unlock();
    __semihost_destroy_objects();
    NEXT(exit)(status);
}

/* On a board, a look at the clock would take too long for each switch. */
WRAPPER(int, clock_gettime, clockid_t clock, struct timespec *now) {
    if (clock != CLOCK_THREAD_CPUTIME_ID && clock < FIRST_THREAD_CLOCK)
        return __real_clock_gettime(clock, now);
    const struct thread *thread = __semihost_enter_thread(
        clock < FIRST_THREAD_CLOCK ? __semihost_thread->id : clock - FIRST_THREAD_CLOCK);
    if (!thread || (__semihost_is_ticking && !__semihost_has_quick_traps))
        return (int)__semihost_leave(-EINVAL);
    __semihost_count_time();
    __semihost_split_time(thread->processor_time, now);
    return (int)__semihost_leave(0);
}

WRAPPER(long, sysconf, int which) {
    switch (which) {
    case _SC_THREAD_STACK_MIN:
        return PTHREAD_STACK_MIN;
    case _SC_THREAD_KEYS_MAX:
        return PTHREAD_KEYS_MAX;
    case _SC_THREAD_DESTRUCTOR_ITERATIONS:
        return PTHREAD_DESTRUCTOR_ITERATIONS;
    case _SC_SEM_VALUE_MAX:
        return SEM_VALUE_MAX;
    case _SC_THREADS:
    case _SC_SEMAPHORES:
    case _SC_BARRIERS:
    case _SC_SPIN_LOCKS:
    case _SC_READER_WRITER_LOCKS:
    case _SC_TIMEOUTS:
    case _SC_TIMERS:
    case _SC_CLOCK_SELECTION:
    case _SC_MONOTONIC_CLOCK:
    case _SC_CPUTIME:
    case _SC_THREAD_CPUTIME:
    case _SC_THREAD_ATTR_STACKADDR:
    case _SC_THREAD_ATTR_STACKSIZE:
    case _SC_THREAD_PROCESS_SHARED:
    case _SC_THREAD_SAFE_FUNCTIONS:
        return _POSIX_THREADS;
    default:
        return __real_sysconf(which);
    }
}

#ifdef __arm__
_Static_assert(offsetof(struct thread, context.thread_pointer) == 92, "as below");

/* It may change r0 alone. */
void __wrap___aeabi_read_tp(void);
OVERRIDABLE __attribute__((naked)) void __wrap___aeabi_read_tp(void) {
    __asm__("ldr r0, 1f\nldr r0, [r0]\nldr r0, [r0, #92]\nbx lr\n.balign 4\n1: .word "
            "__semihost_thread");
}
#endif
