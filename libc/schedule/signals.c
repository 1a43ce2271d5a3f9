/* Which thread gets a signal. */
#include "libc/schedule/thread.h"

static bool takes(struct thread *thread, int number) {
    const struct receiver *its = signals_of(thread);
    return !thread->has_ended && ((~its->blocked | its->awaited) & bit_of(number));
}

void __semihost_post_to(struct thread *thread, int number, int code, union sigval value) {
    struct receiver *its = signals_of(thread);
    if (__semihost_is_ignored(number) && !(its->blocked & bit_of(number)))
        return;
    __semihost_make_pending(&its->pending, number, code, value);
    rouse(thread);
}

/* As on Linux, main gets it if it can. These two are in place of the weak ones in libc/signal/. */
void __semihost_post(int number, int code, union sigval value) {
    FOR_EACH_THREAD(each) {
        if (takes(each, number)) {
            __semihost_post_to(each, number, code, value);
            return;
        }
    }
    __semihost_make_pending(&__semihost_pending_for_all, number, code, value);
}

int __semihost_raise_in_any_thread(int number) {
    if (!__semihost_main_thread.next ||
        (__semihost_is_default(number) && takes(__semihost_thread, number)))
        return raise(number);
    __semihost_lock();
    __semihost_post(number, SI_USER, (union sigval){0});
    __semihost_run_handlers();
    __semihost_unlock();
    return 0;
}

bool __semihost_is_pending(int number) {
    sigset_t all = __semihost_pending_for_all;
    FOR_EACH_THREAD(each) {
        all |= each->has_ended ? 0 : signals_of(each)->pending;
    }
    return all & bit_of(number);
}
