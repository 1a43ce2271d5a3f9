// Threads take an argument, return a value, can be detached, and outlive main's pthread_exit.
#include <pthread.h>
#include <semaphore.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static pthread_t first;
static sem_t done;

static void *square(void *argument) {
    intptr_t n = (intptr_t)argument;
    if (n % 2)
        pthread_exit((void *)(n * n));
    return (void *)(n * n);
}

static void *detached(void *unused) {
    printf("detached thread is main: %d\n", pthread_equal(pthread_self(), first) != 0);
    sem_post(&done);
    return unused;
}

static void *last(void *unused) {
    pthread_join(first, NULL);
    puts("main has ended, and the last thread goes on");
    return unused;
}

static void at_end(void) {
    puts("exit functions run after the last thread");
}

int main(void) {
    pthread_t threads[8], other;
    first = pthread_self();
    atexit(at_end);
    for (intptr_t i = 0; i < 8; i++)
        if (pthread_create(&threads[i], NULL, square, (void *)i))
            return 1;
    for (int i = 7; i >= 0; i--) {
        void *result;
        pthread_join(threads[i], &result);
        printf("%d: %d\n", i, (int)(intptr_t)result);
    }
    int rounds = 0; /* Far more than fit at once: a stack must be given back. */
    while (rounds < 2000 && !pthread_create(&other, NULL, square, NULL) &&
           !pthread_join(other, NULL))
        rounds++;
    printf("%d rounds\n", rounds);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_setstacksize(&attributes, 256 * 1024);
    sem_init(&done, 0, 0);
    pthread_create(&other, &attributes, detached, NULL);
    sem_wait(&done);
    pthread_create(&other, NULL, last, NULL);
    pthread_exit(NULL);
}
