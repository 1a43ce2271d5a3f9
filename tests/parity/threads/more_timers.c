// A timer starts a thread, counts overruns or processor time, and a handler jumps out of a loop.
#include <pthread.h>
#include <semaphore.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static sem_t done;
static sigjmp_buf back;

static void notified(union sigval value) {
    printf("a thread got %d\n", value.sival_int);
    sem_post(&done);
}

static void jump(int number) {
    (void)number;
    siglongjmp(back, 1);
}

static void post(int number) {
    (void)number;
    sem_post(&done);
}

int main(void) {
    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_THREAD, .sigev_value.sival_int = 7};
    event.sigev_notify_function = notified;
    sem_init(&done, 0, 0);
    timer_create(CLOCK_REALTIME, &event, &timer);
    timer_settime(timer, 0, &(struct itimerspec){.it_value = {0, 10000000}}, NULL);
    sem_wait(&done);
    timer_delete(timer);

    signal(SIGVTALRM, jump);
    signal(SIGALRM, jump);
    for (volatile int round = 0; round < 3; round++)
        if (!sigsetjmp(back, 1)) {
            setitimer(round ? ITIMER_REAL : ITIMER_VIRTUAL,
                      &(struct itimerval){.it_value = {0, 9000}}, NULL);
            for (;;) {
            }
        }
    signal(SIGALRM, post);
    ualarm(10000, 0);
    printf("sem_wait went on: %d\n", sem_wait(&done));

    sigset_t only;
    siginfo_t about;
    sigemptyset(&only);
    sigaddset(&only, SIGALRM);
    sigprocmask(SIG_BLOCK, &only, NULL);
    timer_create(CLOCK_MONOTONIC, NULL, &timer);
    timer_settime(timer, 0, &(struct itimerspec){{0, 5000000}, {0, 5000000}}, NULL);
    usleep(60000);
    sigwaitinfo(&only, &about);
    printf("from a timer %d, overruns %d\n", about.si_code == SI_TIMER,
           timer_getoverrun(timer) >= 9);
}
