// Each thread has its own mask; pthread_kill picks the thread; abort in a thread ends them all.
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static _Thread_local volatile sig_atomic_t caught;
static sem_t ready;
static sigset_t both;

static void note(int number) {
    (void)number;
    caught = 1;
}

static void *open_to_it(void *unused) {
    pthread_sigmask(SIG_UNBLOCK, &both, NULL);
    sem_post(&ready);
    while (!caught)
        usleep(1000);
    puts("the handler ran in the thread");
    return unused;
}

static void *waiter(void *unused) {
    int number = 0;
    sigwait(&both, &number);
    printf("sigwait took SIGUSR2: %d\n", number == SIGUSR2);
    return unused;
}

static void *aborter(void *unused) {
    (void)unused;
    abort();
}

int main(void) {
    pthread_t thread;
    sem_init(&ready, 0, 0);
    signal(SIGUSR1, note);
    sigemptyset(&both);
    sigaddset(&both, SIGUSR1);
    sigaddset(&both, SIGUSR2);
    pthread_sigmask(SIG_BLOCK, &both, NULL);
    for (int to_process = 0; to_process < 2; to_process++) {
        pthread_create(&thread, NULL, open_to_it, NULL);
        sem_wait(&ready);
        to_process ? kill(getpid(), SIGUSR1) : pthread_kill(thread, SIGUSR1);
        pthread_join(thread, NULL);
    }
    pthread_create(&thread, NULL, waiter, NULL);
    kill(getpid(), SIGUSR2);
    pthread_join(thread, NULL);
    printf("main caught %d\n", caught);
    fflush(stdout);
    pthread_create(&thread, NULL, aborter, NULL);
    pthread_join(thread, NULL);
}
