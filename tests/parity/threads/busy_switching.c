// Threads that do nothing but switch hold up no sleeper and no timer.
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile int is_done;

static void *doze(void *unused) {
    usleep(2000);
    is_done = 1;
    return unused;
}

static void *end_at_once(void *unused) {
    return unused;
}

static void ring(int number) {
    is_done = number;
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, doze, NULL);
    while (!is_done)
        sched_yield();
    pthread_join(thread, NULL);

    is_done = 0;
    signal(SIGALRM, ring);
    ualarm(10000, 0);
    while (!is_done) {
        pthread_create(&thread, NULL, end_at_once, NULL);
        pthread_join(thread, NULL);
    }

    clockid_t clock;
    struct timespec spent;
    printf("%d\n", !clock_getcpuclockid(0, &clock) && !clock_gettime(clock, &spent));
}
