/* The tick: it takes the core from a thread that does not wait, and brings signals to it. */
#include "libc/fork/fork.h"
#include "libc/schedule/thread.h"
#include "protocol/quirks/quirks.h"
#include "protocol/record.h"
#include "protocol/service/attention.h"

/* On a board each trap halts the core for far longer than a tick. */
enum { TICKS_BETWEEN_SLOW_LOOKS = 50 };

/* From our linker scripts: code of the C++ library that was compiled for one thread. */
extern char __semihost_unshared[] __attribute__((weak)),
    __semihost_unshared_end[] __attribute__((weak));

static bool has_stopped;

/* This is set beside semihost_tick. If that is linked and our timer is not, the program calls it.
 */
UNLESS_LINKED bool __semihost_has_hook;

UNLESS_LINKED bool __semihost_take_timer(void) {
    return __semihost_has_hook;
}

bool __semihost_start_ticking(void) {
    RECORD_ADDRESS(__semihost_start_ticking);
    if (__semihost_is_ticking || !__semihost_take_timer())
        return __semihost_is_ticking;
    __semihost_attention.is_impatient = true;
    __semihost_attend();
    __semihost_has_quick_traps =
        __semihost_served() ? __semihost_attention.bell : has_quirk(QUIRK_DROPS_APPEND);
    __semihost_is_ticking = true;
    __semihost_set_tick(TICK_NS);
    __semihost_start_slice();
    return true;
}

void __semihost_stop_threads(void) {
    __semihost_lock();
    has_stopped = __semihost_thread->ignores_cancel = true;
}

UNLESS_LINKED void __semihost_set_guard(uintptr_t start, size_t size) {
    (void)start, (void)size;
}
UNLESS_LINKED void __semihost_timers_in_child(void) {}

/* On some cores the guard cannot even be read, and it lies in the heap. */
void __semihost_threads_before_fork(struct copying *copying) {
    copying->context.thread_pointer = __semihost_thread->context.thread_pointer;
    copying->is_on_other_stack |= __semihost_thread != &__semihost_main_thread;
    copying->take_timer = __semihost_is_ticking ? __semihost_take_timer : NULL;
    if (__semihost_thread->guard_size)
        __semihost_set_guard(0, 0);
}

/* The other threads' stacks stay in the child, which may have pointers into them. */
void __semihost_threads_after_fork(bool is_child) {
    struct thread *self = __semihost_thread;
    if (self->guard_size)
        __semihost_set_guard((uintptr_t)self->guard, self->guard_size);
    if (!is_child)
        return;
    FOR_EACH_THREAD(each) {
        if (each == self)
            continue;
        each->has_ended = true;
        each->is_waiting = false;
        each->wait = (struct wait){0};
        each->stream_depth = 0;
    }
    self->processor_time = 0;
    __semihost_timers_in_child();
    __semihost_set_tick(TICK_NS);
}

/* These two are in place of the weak ones in libc/signal/. */

void __semihost_hold_tick(bool holds) {
    if (!__semihost_is_ticking) /* The lock may be an RTOS's, and this an interrupt handler. */
        return;
    if (holds)
        __semihost_lock();
    else
        __semihost_unlock();
}

bool __semihost_may_handle(void) {
    return !has_stopped && (!__semihost_is_ticking || __semihost_is_interruptible());
}

static void look_at_host(void) {
    static unsigned skipped;
    if (!__semihost_has_quick_traps && ++skipped < TICKS_BETWEEN_SLOW_LOOKS)
        return;
    skipped = 0;
    const struct attention *attention = &__semihost_attention;
    bool wants_news = attention->handled || attention->held;
    FOR_EACH_THREAD(each) {
        wants_news |= each->wait.flags & FOR_HOST;
    }
    if (wants_news && attention->is_given && (!attention->bell || bell_has_rung()))
        __semihost_take_news(0, false);
    __semihost_meet_deadlines();
}

void __semihost_catch_up(void) {
    __semihost_run_handlers();
    if (__semihost_thread->cancels_at_once)
        __semihost_test_cancel();
}

void __semihost_give_way(struct thread *chosen) {
    if (__semihost_holds == 1 && __semihost_may_handle()) {
        __semihost_yield(chosen);
        __semihost_catch_up();
    }
}

/* Interrupts are held, before and after, and the lock is free. They are held before the lock is
 * given up, so that ticks never pile up on the stack. */
static void take_tick(void) {
    do {
        __semihost_holds = 1;
        __semihost_put_off = NULL;
        __semihost_allow_interrupts();
        look_at_host();
        __semihost_yield(NULL);
        __semihost_catch_up();
        __semihost_hold_interrupts();
    } while (__semihost_put_off);
    __semihost_holds = 0;
}

static void take_late_tick(void) {
    if (!__semihost_is_interruptible())
        return;
    uintptr_t state = __semihost_hold_interrupts();
    take_tick();
    __semihost_restore_interrupts(state);
}

void __semihost_preempt(uintptr_t pc) {
    if (!__semihost_is_ticking)
        return;
    __semihost_set_tick(TICK_NS);
    if (__semihost_holds) {
        __semihost_put_off = take_late_tick;
    } else if (pc >= (uintptr_t)__semihost_unshared && pc < (uintptr_t)__semihost_unshared_end) {
        __semihost_set_tick(TICK_NS / 1000);
    } else {
        struct float_state floats; /* A handler may change any of them. */
        __semihost_save_floats(&floats);
        take_tick();
        __semihost_load_floats(&floats);
    }
}
