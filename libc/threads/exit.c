/* The end of a thread: by its own choice, or by cancellation. */
#include <stdlib.h>
#include <unwind.h>

#include "libc/threads/threads.h"
#include "protocol/memory.h"

/* Only a program that can throw has these. */
#pragma weak _Unwind_ForcedUnwind
#pragma weak _Unwind_GetCFA

#ifdef __arm__
typedef _Unwind_Control_Block exception_header;
#else
typedef struct _Unwind_Exception exception_header;
#endif

UNLESS_LINKED void __semihost_destroy_objects(void) {}
UNLESS_LINKED void __semihost_destroy_values(void) {}
UNLESS_LINKED void __semihost_leave_streams(void) {}

void __semihost_finish_thread(void *result) {
    struct thread *self = __semihost_thread;
    self->ignores_cancel = true;
    self->value = result;
    __semihost_destroy_objects();
    __semihost_destroy_values();
    __semihost_lock();
    __semihost_leave_streams();
    __semihost_release(self->exception);
    bool is_last = true;
    FOR_EACH_THREAD(each) {
        is_last &= each == self || each->has_ended;
    }
    if (is_last) {
        __semihost_unlock_all();
        exit(0);
    }
    self->has_ended = true;
    /* One that was meant for the whole program must not end with this thread. */
    for (siginfo_t its;
         __semihost_take_signal(__semihost_receiver.pending & ~__semihost_receiver.blocked, &its);)
        __semihost_post(its.si_signo, its.si_code,
                        its.si_code == SI_USER ? (union sigval){.sival_int = its.si_pid}
                                               : its.si_value);
    __semihost_wake_all(self);
    for (;;)
        __semihost_yield(NULL);
}

static void clean_up_below(uintptr_t address) {
    struct thread *self = __semihost_thread;
    while (self->cleanups && (uintptr_t)self->cleanups < address)
        _pthread_cleanup_pop(self->cleanups, true);
}

static _Noreturn void finish(void) {
    clean_up_below(UINTPTR_MAX);
    __semihost_finish_thread(__semihost_thread->value);
}

/* It is called for each frame, so clean-up functions and destructors run in one order. */
static _Unwind_Reason_Code at_frame(int version, _Unwind_Action actions,
                                    _Unwind_Exception_Class kind, exception_header *exception,
                                    struct _Unwind_Context *frame, void *unused) {
    (void)version, (void)kind, (void)exception, (void)unused;
    if (actions & _UA_END_OF_STACK)
        finish();
    clean_up_below(_Unwind_GetCFA(frame));
    return _URC_NO_REASON;
}

/* As on Linux, a catch (...) that meets this must throw again. */
static void on_catch(_Unwind_Reason_Code reason, exception_header *exception) {
    (void)reason, (void)exception;
    abort();
}

OVERRIDABLE void pthread_exit(void *result) {
    struct thread *self = __semihost_thread;
    __semihost_lock();
    self->ignores_cancel = true;
    self->value = result;
    __semihost_leave_streams();
    __semihost_free_reserved_descriptor();
    exception_header *exception =
        _Unwind_ForcedUnwind ? self->exception = __semihost_allocate(sizeof *exception) : NULL;
    __semihost_unlock_all();
    if (exception) {
        exception->exception_cleanup = on_catch;
        _Unwind_ForcedUnwind(exception, at_frame, NULL);
    }
    finish();
}

void __semihost_test_cancel(void) {
    if (is_to_be_cancelled(__semihost_thread))
        pthread_exit(PTHREAD_CANCELED);
}

OVERRIDABLE void pthread_testcancel(void) {
    __semihost_test_cancel();
}

OVERRIDABLE int pthread_cancel(pthread_t id) {
    struct thread *thread = __semihost_enter_thread(id);
    if (!thread)
        return leave_with(ESRCH);
    thread->is_cancelled = true;
    rouse(thread);
    if (__semihost_thread->cancels_at_once)
        __semihost_test_cancel();
    return leave_with(0);
}

/* Both settings are 0 or 1. */
static int exchange(bool *setting, int value, int *old) {
    if (value != 0 && value != 1)
        return EINVAL;
    if (old)
        *old = *setting;
    *setting = value;
    if (__semihost_thread->cancels_at_once)
        __semihost_test_cancel();
    return 0;
}

OVERRIDABLE int pthread_setcancelstate(int state, int *old) {
    return exchange(&__semihost_thread->ignores_cancel, state, old);
}

OVERRIDABLE int pthread_setcanceltype(int type, int *old) {
    return exchange(&__semihost_thread->cancels_at_once, type, old);
}

OVERRIDABLE void _pthread_cleanup_push(struct _pthread_cleanup_context *cleanup,
                                       void (*function)(void *), void *argument) {
    *cleanup =
        (struct _pthread_cleanup_context){function, argument, 0, __semihost_thread->cleanups};
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    __semihost_thread->cleanups = cleanup;
}

OVERRIDABLE void _pthread_cleanup_pop(struct _pthread_cleanup_context *cleanup, int runs) {
    __semihost_thread->cleanups = cleanup->_previous;
    if (runs)
        cleanup->_routine(cleanup->_arg);
}
