/* The start of a thread. */
#include "libc/die.h"
#include "libc/threads/numbers.h"
#include "libc/threads/threads.h"
#include "protocol/record.h"

RECORD_FACT("threads");

/* stdio and the C++ library's locale set themselves up at the first use, with no lock. */
void __sinit(struct _reent *reent) __attribute__((weak));
void initialise_locale(void) __asm__("_ZNSt6locale13_S_initializeEv") __attribute__((weak));

/* A new thread starts with its creator's floating-point environment, which is at the top of its
 * stack. */
static struct float_state *first_floats(const struct thread *thread) {
    return (struct float_state *)thread->top - 1;
}

/* specs/threads looks for this. */
void __semihost_begin_thread(void);
void __semihost_begin_thread(void) {
    struct thread *self = __semihost_thread;
    __semihost_holds = 1;
    __semihost_arrive();
    __semihost_load_floats(first_floats(self));
    __semihost_allow_interrupts();
    __semihost_start_slice();
    errno = 0;
    __semihost_catch_up();
    __semihost_unlock();
    __semihost_finish_thread(self->function(self->value));
}

static void prepare(void) {
    if (!&__semihost_number_fields)
        __semihost_give_up(
            "semihost: a program that defines semihost_lock cannot have our threads: "
            "use those of its RTOS\n");
    if (!__semihost_start_ticking())
        __semihost_give_up(
            "semihost: threads need a tick, and the timer is in use or is not one that "
            "we know: see \"The tick\" in threads.md\n");
    if (__sinit)
        __sinit(_REENT);
    if (initialise_locale)
        initialise_locale();
}

OVERRIDABLE int pthread_create(pthread_t *id, const pthread_attr_t *attributes,
                               void *(*function)(void *), void *argument) {
    static const pthread_attr_t usual = {.detachstate = PTHREAD_CREATE_JOINABLE};
    attributes = attributes ? attributes : &usual;
    if (attributes->inheritsched == PTHREAD_EXPLICIT_SCHED &&
        attributes->schedpolicy != SCHED_OTHER)
        return EPERM;
    __semihost_lock();
    prepare();
    struct thread *thread = __semihost_new_thread(), *tail = __semihost_thread;
    if (!thread)
        return leave_with(EAGAIN);
    if (!__semihost_make_stack(thread, attributes)) {
        __semihost_drop_thread(thread);
        return leave_with(EAGAIN);
    }
    thread->function = function;
    thread->value = argument;
    thread->is_detached = attributes->detachstate == PTHREAD_CREATE_DETACHED;
    thread->signals.blocked = __semihost_receiver.blocked;
    __semihost_save_floats(first_floats(thread));
    thread->context.stack = (uintptr_t)first_floats(thread) & -16;
    thread->context.resume = (uintptr_t)__semihost_begin_thread;
    *id = thread->id;
    while (tail->next)
        tail = tail->next;
    tail->next = thread;
    __semihost_expect_race();
    if (__semihost_choose(2))
        __semihost_give_way(thread);
    return leave_with(0);
}

/* After the program's own destructors, the run is ending: the streams are about to be closed, and
 * the heap to be searched for leaks. So from then on, a thread runs only if this one has to wait.
 */
__attribute__((section(".fini_array.00101"),
               used)) static void (*const last)(void) = __semihost_lock;
