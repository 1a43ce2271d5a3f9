// Fifty threads start, and main gets its turn beside any that hog a lock or stay in the library.
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_barrier_t barrier;
static atomic_int stops;
static char memory[100000];

static void *meet(void *unused) {
    pthread_barrier_wait(&barrier);
    return unused;
}

static void *fill(void *unused) {
    for (int i = 0; !stops; i++)
        memset(memory, i, sizeof memory);
    return unused;
}

static void *hog(void *unused) {
    while (!stops) {
        pthread_mutex_lock(&mutex);
        for (volatile int i = 0; i < 20000; i++) {
        }
        pthread_mutex_unlock(&mutex);
    }
    return unused;
}

int main(void) {
    pthread_t threads[50];
    int started = 0;
    pthread_barrier_init(&barrier, NULL, 50);
    while (started < 50 && pthread_create(&threads[started], NULL, meet, NULL) == 0)
        started++;
    for (int i = 0; started == 50 && i < 50; i++)
        pthread_join(threads[i], NULL);
    printf("%d threads\n", started);

    pthread_create(&threads[0], NULL, fill, NULL);
    pthread_create(&threads[1], NULL, hog, NULL);
    for (int i = 0; i < 5; i++) {
        usleep(3000);
        pthread_mutex_lock(&mutex);
        pthread_mutex_unlock(&mutex);
    }
    stops = 1;
    pthread_join(threads[0], NULL);
    pthread_join(threads[1], NULL);
    puts("main had its turns");
}
