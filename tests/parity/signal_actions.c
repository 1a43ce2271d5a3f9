// Handlers, masks, pending signals, another stack, and jumps out of a handler.
// also: m0 m33 arm926-thumb rv32f rv64gc
#define _GNU_SOURCE
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#include "put.h"

static volatile int count, depth, deepest;
static sigjmp_buf back;
static char stack[16384];

static int is_blocked(int number) {
    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask);
    return sigismember(&mask, number);
}

static void again(int number) {
    deepest = ++depth > deepest ? depth : deepest;
    if (++count < 3)
        raise(number);
    depth--;
}

static void look(int number, siginfo_t *information, void *context) {
    stack_t now = {0};
    (void)context;
    sigaltstack(NULL, &now);
    count = information->si_signo == number && information->si_pid == getpid() &&
            is_blocked(SIGINT) && now.ss_flags == SS_ONSTACK &&
            (uintptr_t)&now - (uintptr_t)stack < sizeof stack;
}

static void leave(int number) {
    (void)number;
    siglongjmp(back, 5);
}

static int run_with(int flags) {
    count = deepest = 0;
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = again, .sa_flags = flags}, NULL);
    raise(SIGUSR1);
    return count * 10 + deepest;
}

static void masks(void) {
    sigset_t all, pending;
    sigfillset(&all);
    SHOW(sigprocmask(SIG_SETMASK, &all, NULL) + is_blocked(SIGKILL) + is_blocked(SIGTERM));
    count = 10;
    SHOW(kill(getpid(), SIGUSR1) + kill(getpid(), SIGUSR1) + raise(SIGTERM) + count);
    SHOW(sigpending(&pending) + sigismember(&pending, SIGTERM) + sigismember(&pending, SIGINT));
    signal(SIGTERM, SIG_IGN);
    signal(SIGTERM, SIG_DFL);
    SHOW(sigprocmask(SIG_UNBLOCK, &all, NULL));
    SHOW(count);
    SHOW(sigprocmask(77, &all, NULL));
    SHOW(sigaddset(&all, 0));
    SHOW(sigdelset(&all, 1000));
}

int main(void) {
    SHOW(run_with(0));
    SHOW(run_with(SA_NODEFER));
    masks();
    SHOW(signal(SIGKILL, again) == SIG_ERR ? -1 : 0);
    SHOW(signal(SIGUSR1, SIG_DFL) == again);

    struct sigaction action = {.sa_sigaction = look,
                               .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
    sigaddset(&action.sa_mask, SIGINT);
    SHOW(sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = 10}, NULL));
    SHOW(sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL));
    SHOW(sigaction(SIGUSR2, &action, NULL) + raise(SIGUSR2));
    SHOW(sigaction(SIGUSR2, NULL, &action));
    SHOW(count * 10 + (action.sa_handler == SIG_DFL));

    signal(SIGABRT, leave);
    for (volatile int with_mask = 1; with_mask >= 0; with_mask--) {
        if (sigsetjmp(back, with_mask) != 5)
            abort();
        SHOW(is_blocked(SIGABRT));
    }
    static jmp_buf plain;
    if (!_setjmp(plain))
        _longjmp(plain, 0);
    fflush(stdout);
    signal(SIGABRT, SIG_IGN);
    abort();
}
