// Only the thread that forks lives on, with its own variables. The child can start threads and
// timers.
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local int own = 1;
static volatile unsigned turns;
static volatile sig_atomic_t done, rung;
static char order[16];

static void take(void) {
    pthread_mutex_lock(&mutex);
    strcat(order, "t");
}

static void give(void) {
    strcat(order, "g");
    pthread_mutex_unlock(&mutex);
}

static void before(void) {
    strcat(order, "b");
}

static void in_child(void) {
    strcat(order, "c");
}

static void ring(int number) {
    rung = number;
}

static void *spin(void *unused) {
    while (!done) {
        pthread_mutex_lock(&mutex);
        turns++;
        pthread_mutex_unlock(&mutex);
    }
    return unused;
}

static void *fork_here(void *name) {
    int status;
    volatile double third = 1.0 / 3;
    double kept = third * 2;
    order[0] = 0;
    if (fork()) {
        wait(&status);
        printf("parent: %s, status %d\n", order, status);
        fflush(stdout);
        return NULL;
    }
    unsigned first = turns;
    usleep(20000);
    printf("child of %s: %s, own %d, alone %d, kept %d\n", (char *)name, order, own, turns == first,
           kept == third * 2);
    pthread_t thread;
    pthread_create(&thread, NULL, spin, NULL);
    signal(SIGALRM, ring);
    ualarm(5000, 0);
    while (turns == first || !rung) {
    }
    done = 1;
    pthread_join(thread, NULL);
    fflush(stdout);
    _exit(0);
}

static void *change_and_fork(void *name) {
    own = 2;
    return fork_here(name);
}

int main(void) {
    pthread_t spinner, forker;
    char name[] = "a thread"; /* It is on a stack that the child does not run on. */
    pthread_atfork(take, give, give);
    pthread_atfork(before, NULL, in_child);
    pthread_create(&spinner, NULL, spin, NULL);
    fork_here("main");
    pthread_create(&forker, NULL, change_and_fork, name);
    pthread_join(forker, NULL);
    done = 1;
    return pthread_join(spinner, NULL);
}
