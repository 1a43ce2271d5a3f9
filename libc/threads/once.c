/* pthread_once. If the function throws or is cancelled, the next caller runs it. */
#include "libc/threads/threads.h"

/* Otherwise the state is the id of the thread that is running the function. */
enum { NOT_RUN = 0, DONE = -1 };

static void settle(pthread_once_t *once, int state) {
    __semihost_lock();
    if (once->init_executed == (int)__semihost_thread->id)
        once->init_executed = state;
    __semihost_wake_all(once);
    __semihost_unlock();
}

static void give_up(void *once) {
    settle(once, NOT_RUN);
}

static void leave_scope(struct _pthread_cleanup_context *cleanup) {
    if (__semihost_thread->cleanups == cleanup)
        _pthread_cleanup_pop(cleanup, true);
}

static __attribute__((noinline)) void run_once(pthread_once_t *once, void (*function)(void)) {
    __semihost_lock();
    while (once->init_executed > NOT_RUN)
        wait_for(&(struct wait){"for a call of pthread_once", once, .holder = once->init_executed});
    if (once->init_executed == DONE) {
        __semihost_unlock();
        return;
    }
    once->init_executed = (int)__semihost_thread->id;
    struct _pthread_cleanup_context cleanup __attribute__((cleanup(leave_scope)));
    _pthread_cleanup_push(&cleanup, give_up, once);
    __semihost_unlock();
    function();
    settle(once, DONE);
}

OVERRIDABLE int pthread_once(pthread_once_t *once, void (*function)(void)) {
    if (*(volatile int *)&once->init_executed != DONE)
        run_once(once, function);
    return 0;
}
