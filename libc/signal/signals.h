/* Signals. One from a timer, another thread or another process is first made pending. Its handler
 * runs at the next safe place: when a call ends or waits, or when the tick has stopped the thread.
 */
#ifndef SEMIHOST_SIGNALS_H
#define SEMIHOST_SIGNALS_H

#include <signal.h>

#include "syscalls/call.h"

/* actions.c. That file is linked only if the program can have set a handler or a mask, so its
 * users have defaults.
 * Does what the program has asked for. Gives what raise should. */
int __semihost_deliver(int number);
/* Unblocks the signal, and if `forget` is set, gives it its default action again. */
void __semihost_force(int number, bool forget);

/* For a fault at the stack pointer `stack`, which may not be `usable`. Gives the top of the stack
 * that the handler should run on, or 0 if none can run. It trusts little in RAM. */
uintptr_t __semihost_stack_for_fault(int number, uintptr_t stack, bool usable);
/* Runs that handler. */
void __semihost_deliver_fault(int number, void *address);

/* What each thread has of its own. */
struct receiver {
    volatile sigset_t blocked, pending;
    sigset_t awaited; /* By sigwait. */
    stack_t other_stack;
    bool is_handling_raise;
    unsigned handled, interrupted; /* Counts of handlers run: all, and those without SA_RESTART. */
    int16_t handle;   /* The service's, of the file that it waits for: see blocked_calls.c. */
    int16_t reserved; /* A descriptor plus one, or 0. */
};

/* pending.c. This is the running thread's. */
extern struct receiver __semihost_receiver;
/* Those that every thread has blocked. */
extern volatile sigset_t __semihost_pending_for_all;
/* `value` is a sigval, or with SI_USER the sender's id; 0 stands for the program's own. */
void __semihost_make_pending(volatile sigset_t *set, int number, int code, union sigval value);
/* Takes the lowest of these that is pending for the running thread. False if there is none. */
bool __semihost_take_signal(sigset_t among, siginfo_t *information);
/* To be called round a change that the tick's own could otherwise undo. */
void __semihost_hold_tick(bool holds);

/* actions.c again. The caller of these holds the lock. */

/* Whether a thread that has not blocked it would drop it. */
bool __semihost_is_ignored(int number);
bool __semihost_is_default(int number);
bool __semihost_ignores_children(void); /* Then none leaves a status. */
bool __semihost_has_outside_handler(void);
/* Acts on the pending signals, and lets go of the lock meanwhile. Gives 0 if no handler has run,
 * -ERESTART if all that have run allow a call to go on, and otherwise -EINTR. */
enum { ERESTART = 240 };
int __semihost_run_handlers(void);

/* blocked_calls.c. Likewise. Our own threads have others of the last three. */

/* As __semihost_await, but acts on the news. */
int __semihost_take_news(long nanoseconds, bool for_files);
/* Sends a signal to the program as a whole. */
void __semihost_post(int number, int code, union sigval value);
/* The files on these handles, modulo 32, may be ready; or the one on `closed` is gone. */
enum { NO_HANDLE = -1, CLOSED_HANDLE = -2 };
void __semihost_wake_for_host(uint32_t ready, int closed);
/* Waits for news of the running thread's `handle`. If `limit` is not 0, it gives -ETIMEDOUT that
 * many milliseconds after the first call, which finds 0 in `deadline`. Otherwise it gives what
 * __semihost_run_handlers does. The second is for a program with no tick. */
int __semihost_wait_for_host(long limit, int64_t *deadline);
int __semihost_wait_alone_for_host(void);
/* Whether the code that is running is the program's own, and no interrupt handler. */
bool __semihost_may_handle(void);

/* With our threads, it does not return if the running one is to be cancelled. */
void __semihost_test_cancel(void);

/* reserved.c. Likewise. open and accept choose their descriptor before they ask. While they wait, a
 * placeholder keeps it taken. The second frees that of the running thread, if it has one. */
void __semihost_reserve_descriptor(int fd);
void __semihost_free_reserved_descriptor(void);

/* kill.c: for a signal that the program sends itself. The first is the default action. */
int __semihost_end_by_signal(int number);
int __semihost_raise_in_any_thread(int number);

/* To be called before a jump, which may lead out of a handler. */
void __semihost_prepare_jump(void);

/* abandon.c: for the running task, which will never return to the calls that it is in. */
void __semihost_abandon_calls(void);

/* machine/: calls `function` with the stack pointer at `top`. */
void __semihost_call_on_stack(void *argument, void (*function)(void *), void *top);

static inline bool is_signal(int number) {
    return number > 0 && number < NSIG;
}

static inline sigset_t bit_of(int number) {
    return (sigset_t)1 << number;
}

/* Those that do not end the process. */
enum { HARMLESS_SIGNALS = 1 | 1 << SIGURG | 1 << SIGCONT | 1 << SIGCHLD | 1 << SIGWINCH };

static inline sigset_t pending_signals(void) {
    return __semihost_receiver.pending | __semihost_pending_for_all;
}

#endif
