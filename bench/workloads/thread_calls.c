// Prints the nanoseconds that a mutex and a switch take, on average.
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <time.h>

enum { ROUNDS = 20000 * SCALE };

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static sem_t there, back;

static void *answer(void *unused) {
    for (;;) {
        sem_wait(&there);
        sem_post(&back);
    }
    return unused;
}

static void lock_and_unlock(void) {
    pthread_mutex_lock(&mutex);
    pthread_mutex_unlock(&mutex);
}

static void switch_twice(void) {
    sem_post(&there);
    sem_wait(&back);
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void measure(const char *label, void (*round)(void), int count) {
    long long start = now();
    for (int i = 0; i < ROUNDS; i++)
        round();
    printf("%s %ld\n", label, (long)((now() - start) / ROUNDS / count));
}

int main(void) {
    pthread_t thread;
    sem_init(&there, 0, 0);
    sem_init(&back, 0, 0);
    if (pthread_create(&thread, NULL, answer, NULL) != 0)
        return 1;
    measure("mutex", lock_and_unlock, 1);
    measure("switch", switch_twice, 2);
    return 0;
}
