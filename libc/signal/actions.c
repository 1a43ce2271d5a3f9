/* Handlers and the mask. newlib's own signal has no mask, and forgets a
 * handler once it has run. */
#include <reent.h>

#include "libc/fork/fork.h"
#include "libc/signal/numbers.h"
#include "libc/signal/signals.h"
#include "protocol/service/attention.h"
#include "syscalls/descriptor/poll.h"

/* The C library's own callers must get our raise and abort too, and would otherwise find newlib's.
 */
__asm__(".global raise, abort");
/* Only a program that can set a handler needs the code that turns a fault into a signal, or that
 * lets one end a wait. */
__asm__(".global __semihost_faults_are_signals, __semihost_take_news");

/* What another process can send. A test framework that only catches faults makes no call for them.
 */
#define FROM_OUTSIDE                                                                               \
    (HARMLESS_SIGNALS | 1U << SIGHUP | 1U << SIGINT | 1U << SIGQUIT | 1U << SIGALRM |              \
     1U << SIGTERM | 1U << SIGIO | 1U << SIGXCPU | 1U << SIGVTALRM | 1U << SIGPROF |               \
     1U << SIGLOST | 1U << SIGUSR1 | 1U << SIGUSR2)

static struct sigaction actions[NSIG];
/* A program may trample RAM before it faults, so each handler is kept a second time, inverted. */
static uintptr_t inverted[NSIG];
static struct receiver *const own = &__semihost_receiver;

UNLESS_LINKED void __semihost_hold_tick(bool holds) {
    (void)holds;
}

static bool can_be_caught(int number) {
    return is_signal(number) && number != SIGKILL && number != SIGSTOP;
}

static bool is_in_other_stack(uintptr_t address) {
    return address - (uintptr_t)own->other_stack.ss_sp < own->other_stack.ss_size;
}

static bool on_other_stack(void) {
    return is_in_other_stack((uintptr_t)__builtin_frame_address(0));
}

/* The top of the other stack, if this handler is to move there from `here`; otherwise 0. */
static uintptr_t stack_to_move_to(int number, uintptr_t here) {
    enum { ALIGNMENT = 16 };
    bool moves = (actions[number].sa_flags & SA_ONSTACK) && own->other_stack.ss_size &&
                 !is_in_other_stack(here);
    return moves ? ((uintptr_t)own->other_stack.ss_sp + own->other_stack.ss_size) & -ALIGNMENT : 0;
}

static void block(sigset_t mask) {
    own->blocked = mask & ~(bit_of(0) | bit_of(SIGKILL) | bit_of(SIGSTOP));
}

struct delivery {
    struct sigaction action;
    siginfo_t information;
};

static void call_handler(void *argument) {
    struct delivery *delivery = argument;
    int number = delivery->information.si_signo;
    if (delivery->action.sa_flags & SA_SIGINFO)
        delivery->action.sa_sigaction(number, &delivery->information, NULL);
    else
        delivery->action.sa_handler(number);
}

static void run_handler(const siginfo_t *information) {
    int number = information->si_signo;
    struct delivery delivery = {actions[number], *information};
    int flags = delivery.action.sa_flags;
    bool is_from_self = information->si_code <= SI_QUEUE && !information->si_pid;
    if ((flags & SA_SIGINFO) && is_from_self)
        delivery.information.si_pid = _getpid();
    if (flags & SA_RESETHAND)
        actions[number].sa_handler = SIG_DFL;
    sigset_t before = own->blocked;
    block(before | delivery.action.sa_mask | (flags & SA_NODEFER ? 0 : bit_of(number)));
    uintptr_t top = stack_to_move_to(number, (uintptr_t)__builtin_frame_address(0));
    bool was_handling_raise = own->is_handling_raise;
    own->is_handling_raise = is_from_self;
    sigset_t awaited = own->awaited; /* The handler may jump out of sigwait. */
    own->awaited = 0;
    if (top)
        __semihost_call_on_stack(&delivery, call_handler, (void *)top);
    else
        call_handler(&delivery);
    own->awaited = awaited;
    own->is_handling_raise = was_handling_raise;
    block(before);
}

static void act_on_pending(void) {
    siginfo_t information;
    while (__semihost_take_signal(~(own->blocked | own->awaited), &information)) {
        const struct sigaction *action = &actions[information.si_signo];
        if (action->sa_handler == SIG_DFL) {
            _kill(_getpid(), information.si_signo);
        } else if (action->sa_handler != SIG_IGN) {
            own->handled++;
            own->interrupted += !(action->sa_flags & SA_RESTART);
            run_handler(&information);
        }
    }
}

/* Once the lock is free, the tick may run them first. So they are counted. */
int __semihost_run_handlers(void) {
    if (!(pending_signals() & ~(own->blocked | own->awaited)))
        return 0;
    unsigned handled = own->handled, interrupted = own->interrupted;
    unsigned holds = __semihost_unlock_all();
    act_on_pending();
    while (holds--)
        __semihost_lock();
    return own->interrupted != interrupted ? -EINTR : own->handled != handled ? -ERESTART : 0;
}

int __semihost_deliver(int number) {
    if (actions[number].sa_handler == SIG_DFL && !(own->blocked & bit_of(number)))
        return _kill(_getpid(), number);
    __semihost_make_pending(&own->pending, number, SI_USER, (union sigval){0});
    act_on_pending();
    return 0;
}

bool __semihost_is_ignored(int number) {
    _sig_func_ptr handler = actions[number].sa_handler;
    return handler == SIG_IGN || (handler == SIG_DFL && (HARMLESS_SIGNALS & bit_of(number)));
}

bool __semihost_is_default(int number) {
    return actions[number].sa_handler == SIG_DFL;
}

bool __semihost_has_outside_handler(void) {
    return __semihost_attention.handled && __semihost_attention.is_given;
}

/* The service keeps for us each signal whose default action may not be what is wanted. Threads have
 * masks of their own, so with the tick it keeps any that was ever blocked. */
static void tell_host(void) {
    struct attention *told = &__semihost_attention;
    uint32_t handled = 0, held = 0;
    __semihost_hold_tick(true);
    for (int number = 1; number < NSIG; number++) {
        _sig_func_ptr handler = actions[number].sa_handler;
        if (!(FROM_OUTSIDE & bit_of(number)) && !told->has_relatives)
            continue;
        if (handler != SIG_DFL && handler != SIG_IGN)
            handled |= 1U << __semihost_signal_on_linux(number);
        else if (handler == SIG_IGN || (own->blocked & bit_of(number)))
            held |= 1U << __semihost_signal_on_linux(number);
    }
    held |= told->is_impatient ? told->held : 0;
    if (handled != told->handled || held != told->held) {
        __semihost_lock();
        told->handled = handled;
        told->held = held;
        __semihost_attend();
        __semihost_unlock();
    }
    __semihost_hold_tick(false);
}

void __semihost_signals_before_fork(struct copying *copying) {
    copying->is_on_other_stack |= on_other_stack();
    __semihost_attention.has_relatives = true;
    tell_host();
}

void __semihost_signals_in_child(void) {
    own->pending = __semihost_pending_for_all = 0;
    __semihost_attention.bell = 0;
    if (__semihost_attention.is_given)
        __semihost_attend();
}

bool __semihost_ignores_children(void) {
    return actions[SIGCHLD].sa_handler == SIG_IGN;
}

bool __semihost_exchange_mask(sigset_t *mask) {
    sigset_t before = own->blocked;
    block(*mask);
    *mask = before;
    tell_host();
    return __semihost_run_handlers() != 0;
}

uintptr_t __semihost_stack_for_fault(int number, uintptr_t stack, bool usable) {
    _sig_func_ptr handler = actions[number].sa_handler;
    if ((uintptr_t)handler != ~inverted[number] || handler == SIG_DFL || handler == SIG_IGN ||
        (own->blocked & bit_of(number)))
        return 0;
    uintptr_t other = stack_to_move_to(number, stack);
    return other ? other : usable ? stack : 0;
}

void __semihost_deliver_fault(int number, void *address) {
    __semihost_abandon_calls(); /* The code that has faulted is never resumed. */
    run_handler(&(siginfo_t){.si_signo = number, .si_code = SI_KERNEL, .si_addr = address});
}

/* A call that has raised a signal, such as printf on a closed pipe, goes on if the handler returns.
 * So it can be given up only once the handler jumps. */
void __semihost_prepare_jump(void) {
    if (own->is_handling_raise)
        __semihost_abandon_calls();
    own->is_handling_raise = false;
    if (own->reserved) {
        __semihost_lock();
        __semihost_free_reserved_descriptor();
        __semihost_unlock();
    }
}

void __semihost_force(int number, bool forget) {
    if (forget)
        actions[number].sa_handler = SIG_DFL;
    own->blocked &= ~bit_of(number);
}

static int change_action(int number, const struct sigaction *action, struct sigaction *old) {
    if (action ? !can_be_caught(number) : !is_signal(number))
        return (int)__semihost_result(-EINVAL);
    __semihost_hold_tick(true);
    struct sigaction before = actions[number];
    if (action)
        actions[number] = *action;
    inverted[number] = ~(uintptr_t)actions[number].sa_handler;
    if (action && __semihost_is_ignored(number)) {
        own->pending &= ~bit_of(number);
        __semihost_pending_for_all &= ~bit_of(number);
    }
    __semihost_hold_tick(false);
    if (action)
        tell_host();
    if (old)
        *old = before;
    return 0;
}

OVERRIDABLE int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    return change_action(number, action, old);
}

OVERRIDABLE _sig_func_ptr _signal_r(struct _reent *reent, int number, _sig_func_ptr handler) {
    (void)reent;
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART}, old = {0};
    return change_action(handler == SIG_ERR ? 0 : number, &action, &old) ? SIG_ERR : old.sa_handler;
}

OVERRIDABLE _sig_func_ptr signal(int number, _sig_func_ptr handler) {
    return _signal_r(_REENT, number, handler);
}

OVERRIDABLE int sigprocmask(int how, const sigset_t *set, sigset_t *old) {
    if (set && how != SIG_BLOCK && how != SIG_UNBLOCK && how != SIG_SETMASK)
        return (int)__semihost_result(-EINVAL);
    sigset_t before = own->blocked, given = set ? *set : 0;
    if (old)
        *old = before;
    if (!set)
        return 0;
    block(how == SIG_BLOCK ? before | given : how == SIG_UNBLOCK ? before & ~given : given);
    tell_host();
    __semihost_result(0); /* It takes any that has come from outside. */
    act_on_pending();
    return 0;
}

OVERRIDABLE int sigpending(sigset_t *set) {
    __semihost_result(0);
    *set = pending_signals();
    return 0;
}

OVERRIDABLE int sigaltstack(const stack_t *stack, stack_t *old) {
    stack_t before = own->other_stack;
    before.ss_flags = !before.ss_size ? SS_DISABLE : on_other_stack() ? SS_ONSTACK : 0;
    if (stack && before.ss_flags == SS_ONSTACK)
        return (int)__semihost_result(-EPERM);
    if (stack && (stack->ss_flags & ~(SS_DISABLE | SS_ONSTACK)))
        return (int)__semihost_result(-EINVAL);
    if (stack && !(stack->ss_flags & SS_DISABLE) && stack->ss_size < MINSIGSTKSZ)
        return (int)__semihost_result(-ENOMEM);
    if (stack)
        own->other_stack = stack->ss_flags & SS_DISABLE ? (stack_t){0} : *stack;
    if (old)
        *old = before;
    return 0;
}

/* newlib has these four in the same object as its signal, which they would otherwise bring in. The
 * last two are for a board's code that takes a signal from outside: they run the handler and give
 * 0, or give 1 if the action is the default one, and 3 if it is to ignore. */
int _init_signal(void), _init_signal_r(struct _reent *reent);
int __sigtramp(int number), __sigtramp_r(struct _reent *reent, int number);

OVERRIDABLE int _init_signal(void) {
    return 0; /* The table is static, and needs no setting up. */
}

OVERRIDABLE int _init_signal_r(struct _reent *reent) {
    (void)reent;
    return _init_signal();
}

OVERRIDABLE int __sigtramp(int number) {
    if (!is_signal(number))
        return -1;
    _sig_func_ptr handler = actions[number].sa_handler;
    return handler == SIG_DFL ? 1 : handler == SIG_IGN ? 3 : __semihost_deliver(number);
}

OVERRIDABLE int __sigtramp_r(struct _reent *reent, int number) {
    (void)reent;
    return __sigtramp(number);
}
