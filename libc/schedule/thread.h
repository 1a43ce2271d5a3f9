/* The scheduler, for threads and for timers' signals.
 *
 * One core runs all threads, so nothing here needs more than the library's lock. While that is
 * held, the tick only leaves a note, and the last unlock acts on it. A thread that blocks keeps its
 * count of holds until it runs again. Unless it says otherwise, a function here needs the lock. */
#ifndef SEMIHOST_THREAD_H
#define SEMIHOST_THREAD_H

#include <time.h>

#include "libc/schedule/machine.h"
#include "libc/signal/signals.h"

#define NEVER INT64_MAX

enum wait_flags {
    CANCELS = 1,     /* It is a cancellation point. */
    FOR_HOST = 2,    /* Another process may end it. */
    FOR_SIGNAL = 4,  /* It is meant to be ended by a signal. */
    FOR_COUNT = 8,   /* `object` is a word that any handler may raise from 0. */
    FOR_END = 16,    /* Of the thread `holder`. */
    IS_STARVING = 32 /* It has been woken before, and found the object taken again. */
};

struct wait {
    const char *what;   /* For a report, after "waits". Null while there is no wait. */
    const void *object; /* By which it is woken. */
    uintptr_t holder;   /* The id of the thread that it waits for, or 0. */
    unsigned flags;
    clockid_t clock; /* 0 if there is no deadline. */
    int64_t deadline;
};

/* host/gdb/semihost_gdb/threads.py reads the fields as far as `wait`. */
struct thread {
    struct thread *next;
    uintptr_t id;
    char *floor, *top; /* Of its stack. Null for main's. */
    uintptr_t has_ended;
    char name[16];
    struct context context;
    struct wait wait;

    volatile bool is_waiting, was_woken;
    unsigned turn;           /* Of those that wait for one object, the lowest has come first. */
    int64_t wake_at;         /* In uptime. */
    struct receiver signals; /* While it is not running. */
    bool is_cancelled, ignores_cancel, cancels_at_once;

    /* The rest is for libc/threads/. */
    bool is_detached, is_joined;
    void *(*function)(void *);
    void *value;         /* Its argument, and later its result. */
    char *block, *guard; /* The block is on the heap, and holds the guard and the stack. */
    size_t guard_size;
    char *stack_start; /* These two are as the program has asked for them. */
    size_t stack_size;
    struct _pthread_cleanup_context *cleanups;
    void *exception;                /* That unwinds its stack, as it exits. */
    struct destructor *destructors; /* Of C++'s thread_local objects. */
    void **values;                  /* Of the keys. */
    size_t value_count;
    const void *barrier;    /* That it has come to. */
    unsigned notifications; /* See condition.c. */
    /* The streams that it is in a call on, outermost first, and where each call began. */
    struct {
        const void *stream, *frame;
    } stream_calls[4];
    unsigned stream_depth;
    void *visitor; /* See wraps/streams.c. */
    int64_t processor_time;
    void *numbers[4]; /* See numbers.h. It comes last, since it outlives the thread. */
};

/* state.c. The list starts with main. */
extern struct thread __semihost_main_thread, *__semihost_thread;
#define FOR_EACH_THREAD(each)                                                                      \
    for (struct thread * (each) = &__semihost_main_thread; (each); (each) = (each)->next)
extern bool __semihost_is_ticking, __semihost_has_quick_traps;
/* As __semihost_load_timer, if there is a tick. */
void __semihost_set_tick(uint32_t nanoseconds);

/* scheduler.c. Gives 0 when it is woken, which may be for no reason; -ETIMEDOUT; -ECANCELED; or,
 * once a handler has run, what __semihost_run_handlers does. */
int __semihost_block(const struct wait *wait);
/* Gives a thread that was starving, if one has been woken. An interrupt handler may call these. */
struct thread *__semihost_wake_all(const void *object);
void __semihost_wake_first(const void *object);
/* Lets another thread run: `chosen`, or if that is null the next that can. */
void __semihost_yield(struct thread *chosen);
/* Ends the run if its stack has overflowed. A new stack has these words just below its floor. */
enum { CANARY_WORDS = 8, CANARY = 0x5e57ac4b };
void __semihost_check_stack(void);

/* signals.c */
void __semihost_post_to(struct thread *thread, int number, int code, union sigval value);
bool __semihost_is_pending(int number);

/* tick.c. This is false if there can be no tick. */
bool __semihost_start_ticking(void);
/* As __semihost_yield, where the program is about to get the core back, if it may be switched out
 * there. */
void __semihost_give_way(struct thread *chosen);
/* Handlers, and cancellation, for a thread that is about to go back to its own code. */
void __semihost_catch_up(void);

/* seed.c. Without a seed, the first gives 0 and the others do nothing. */
unsigned __semihost_choose(unsigned count);
void __semihost_expect_race(void);
void __semihost_start_slice(void);

/* idle.c. The first wakes those whose time has come. The second waits
 * until a thread may be able to run. */
void __semihost_meet_deadlines(void);
void __semihost_idle(void);
/* report.c. These need no lock. */
_Noreturn void __semihost_report_deadlock(void);
_Noreturn void __semihost_report_overflow(const struct thread *thread);

/* timers.c: sends the signals that are due at `now`, and sets the time at which to look again. */
void __semihost_run_timers(int64_t now);
extern int64_t __semihost_next_timer;

/* libc/threads/: switches from one thread to another, and returns when the first runs again. */
void __semihost_switch_state(struct thread *from, struct thread *to);

static inline bool is_to_be_cancelled(const struct thread *thread) {
    return thread->is_cancelled && !thread->ignores_cancel;
}

static inline struct receiver *signals_of(struct thread *thread) {
    return thread == __semihost_thread ? &__semihost_receiver : &thread->signals;
}

/* Has it look at its signals and its deadline again. */
static inline void rouse(struct thread *thread) {
    thread->is_waiting = false;
}

#endif
