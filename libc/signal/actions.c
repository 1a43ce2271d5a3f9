/* Handlers, the mask and the pending signals. newlib's own signal has no mask, and forgets a
 * handler once it has run. */
#include <reent.h>

#include "libc/signal/signals.h"

/* The C library's own callers must get our raise and abort too, and would otherwise find newlib's.
 */
__asm__(".global raise, abort");
/* Only a program that can set a handler needs the code that turns a fault into a signal. */
__asm__(".global __semihost_faults_are_signals");

static struct sigaction actions[NSIG];
/* A program may trample RAM before it faults, so each handler is kept a second time, inverted. */
static uintptr_t inverted[NSIG];
static volatile sigset_t blocked, pending;
static stack_t other_stack;
static bool is_handling_raise;

static bool can_be_caught(int number) {
    return is_signal(number) && number != SIGKILL && number != SIGSTOP;
}

static bool is_in_other_stack(uintptr_t address) {
    return address - (uintptr_t)other_stack.ss_sp < other_stack.ss_size;
}

static bool on_other_stack(void) {
    return is_in_other_stack((uintptr_t)__builtin_frame_address(0));
}

/* The top of the other stack, if this handler is to move there from `here`; otherwise 0. */
static uintptr_t stack_to_move_to(int number, uintptr_t here) {
    enum { ALIGNMENT = 16 };
    bool moves =
        (actions[number].sa_flags & SA_ONSTACK) && other_stack.ss_size && !is_in_other_stack(here);
    return moves ? ((uintptr_t)other_stack.ss_sp + other_stack.ss_size) & -ALIGNMENT : 0;
}

static void set_mask(sigset_t mask) {
    blocked = mask & ~(bit_of(0) | bit_of(SIGKILL) | bit_of(SIGSTOP));
    for (int number = 1; number < NSIG; number++) {
        if (pending & ~blocked & bit_of(number)) {
            pending &= ~bit_of(number);
            __semihost_deliver(number);
        }
    }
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

static void run_handler(int number, int code, void *address) {
    struct delivery delivery = {actions[number],
                                {.si_signo = number, .si_code = code, .si_addr = address}};
    int flags = delivery.action.sa_flags;
    if ((flags & SA_SIGINFO) && code == SI_USER)
        delivery.information.si_pid = _getpid();
    if (flags & SA_RESETHAND)
        actions[number].sa_handler = SIG_DFL;
    sigset_t before = blocked;
    set_mask(before | delivery.action.sa_mask | (flags & SA_NODEFER ? 0 : bit_of(number)));
    uintptr_t top = stack_to_move_to(number, (uintptr_t)__builtin_frame_address(0));
    bool was_handling_raise = is_handling_raise;
    is_handling_raise = code == SI_USER;
    if (top)
        __semihost_call_on_stack(&delivery, call_handler, (void *)top);
    else
        call_handler(&delivery);
    is_handling_raise = was_handling_raise;
    set_mask(before);
}

int __semihost_deliver(int number) {
    if (blocked & bit_of(number))
        pending |= bit_of(number);
    else if (actions[number].sa_handler == SIG_DFL)
        return _kill(_getpid(), number);
    else if (actions[number].sa_handler != SIG_IGN)
        run_handler(number, SI_USER, NULL);
    return 0;
}

uintptr_t __semihost_stack_for_fault(int number, uintptr_t own, bool usable) {
    _sig_func_ptr handler = actions[number].sa_handler;
    if ((uintptr_t)handler != ~inverted[number] || handler == SIG_DFL || handler == SIG_IGN ||
        (blocked & bit_of(number)))
        return 0;
    uintptr_t other = stack_to_move_to(number, own);
    return other ? other : usable ? own : 0;
}

void __semihost_deliver_fault(int number, void *address) {
    __semihost_abandon_calls(); /* The code that has faulted is never resumed. */
    run_handler(number, SI_KERNEL, address);
}

/* A call that has raised a signal, such as printf on a closed pipe, goes on if the handler returns.
 * So it can be given up only once the handler jumps. */
void __semihost_prepare_jump(void) {
    if (is_handling_raise)
        __semihost_abandon_calls();
    is_handling_raise = false;
}

void __semihost_force(int number, bool forget) {
    if (forget)
        actions[number].sa_handler = SIG_DFL;
    blocked &= ~bit_of(number);
}

static int change_action(int number, const struct sigaction *action, struct sigaction *old) {
    if (action ? !can_be_caught(number) : !is_signal(number))
        return (int)__semihost_result(-EINVAL);
    struct sigaction before = actions[number];
    if (action)
        actions[number] = *action;
    inverted[number] = ~(uintptr_t)actions[number].sa_handler;
    if (action && action->sa_handler == SIG_IGN)
        pending &= ~bit_of(number);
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
    sigset_t before = blocked, given = set ? *set : 0;
    if (old)
        *old = before;
    if (set)
        set_mask(how == SIG_BLOCK ? before | given : how == SIG_UNBLOCK ? before & ~given : given);
    return 0;
}

OVERRIDABLE int sigpending(sigset_t *set) {
    *set = pending;
    return 0;
}

OVERRIDABLE int sigaltstack(const stack_t *stack, stack_t *old) {
    stack_t before = other_stack;
    before.ss_flags = !before.ss_size ? SS_DISABLE : on_other_stack() ? SS_ONSTACK : 0;
    if (stack && before.ss_flags == SS_ONSTACK)
        return (int)__semihost_result(-EPERM);
    if (stack && (stack->ss_flags & ~(SS_DISABLE | SS_ONSTACK)))
        return (int)__semihost_result(-EINVAL);
    if (stack && !(stack->ss_flags & SS_DISABLE) && stack->ss_size < MINSIGSTKSZ)
        return (int)__semihost_result(-ENOMEM);
    if (stack)
        other_stack = stack->ss_flags & SS_DISABLE ? (stack_t){0} : *stack;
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
