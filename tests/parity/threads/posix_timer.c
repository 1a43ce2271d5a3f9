// timer_create sends its signal and value; a blocked one waits for sigsuspend or sigtimedwait.
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t value, from_timer;

static void note(int number, siginfo_t *information, void *context) {
    (void)context;
    (void)number;
    value = information->si_value.sival_int;
    from_timer = information->si_code == SI_TIMER;
}

int main(void) {
    timer_t timer;
    sigset_t only, none, pending;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1};
    struct itimerspec soon = {.it_value = {0, 20000000}}, now;
    event.sigev_value.sival_int = 42;
    sigemptyset(&none);
    sigemptyset(&only);
    sigaddset(&only, SIGUSR1);
    sigprocmask(SIG_BLOCK, &only, NULL);
    sigaction(SIGUSR1, &(struct sigaction){.sa_sigaction = note, .sa_flags = SA_SIGINFO}, NULL);
    printf("created %d\n", timer_create(CLOCK_MONOTONIC, &event, &timer));
    timer_settime(timer, 0, &soon, NULL);
    do {
        usleep(10000);
        sigpending(&pending);
    } while (!sigismember(&pending, SIGUSR1));
    timer_gettime(timer, &now);
    printf("pending: value %d, spent %d\n", value, !now.it_value.tv_sec && !now.it_value.tv_nsec);
    int interrupted = sigsuspend(&none) == -1 && errno == EINTR;
    printf("suspended %d: value %d, from a timer %d\n", interrupted, value, from_timer);

    timer_settime(timer, 0, &soon, NULL);
    printf("waited %d\n", sigtimedwait(&only, NULL, &(struct timespec){5, 0}) == SIGUSR1);
    timer_settime(timer, 0, &(struct itimerspec){.it_value = {1, 0}}, NULL);
    timer_delete(timer);
    int nothing =
        sigtimedwait(&only, NULL, &(struct timespec){1, 200000000}) == -1 && errno == EAGAIN;
    printf("a deleted timer is silent %d\n", nothing);
}
