// A handler for a fault runs, and may jump away; and then the program can fault again.
// also: m0 m4f m33 arm926-thumb r5
#define _GNU_SOURCE
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>

static sigjmp_buf place;
static char other_stack[16384];
static volatile int *volatile nowhere;
static volatile float number = 1.5F;

static void leave(int signal_number, siginfo_t *information, void *context) {
    (void)context;
    int on_other = (uintptr_t)&information - (uintptr_t)other_stack < sizeof other_stack;
    printf("%d %d %d\n", signal_number == SIGSEGV, information->si_addr == nowhere + 2, on_other);
    siglongjmp(place, 1);
}

static int recurse(volatile char *caller) {
    volatile char frame[200] = {1};
    return recurse(frame) + frame[0] + (caller && *caller);
}

int main(void) {
    struct sigaction action = {.sa_sigaction = leave, .sa_flags = SA_SIGINFO};
    sigaltstack(&(stack_t){.ss_sp = other_stack, .ss_size = sizeof other_stack}, NULL);
    for (volatile int round = 0; round < 6; round++) {
        action.sa_flags |= round == 4 ? SA_ONSTACK : 0;
        sigaction(SIGSEGV, &action, NULL);
        number *= 2;
        if (sigsetjmp(place, 1))
            continue;
        if (round == 2)
            raise(SIGSEGV);
        if (round == 5)
            recurse(NULL);
        nowhere[2] = 1;
    }
    return (int)number;
}
