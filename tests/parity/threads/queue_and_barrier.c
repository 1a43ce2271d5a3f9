// Conditions carry every item through a small queue, and a barrier keeps rounds in step.
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

enum { ROOM = 4, EACH = 1000 };
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t has_room = PTHREAD_COND_INITIALIZER, has_item = PTHREAD_COND_INITIALIZER;
static pthread_barrier_t barrier;
static int queue[ROOM], used;
static atomic_int sum, arrived, chosen, early;

static void *work(void *producer) {
    for (int i = 1; i <= EACH; i++) {
        pthread_mutex_lock(&mutex);
        while (used == (producer ? ROOM : 0))
            pthread_cond_wait(producer ? &has_room : &has_item, &mutex);
        if (producer) {
            queue[used++] = i;
            pthread_cond_signal(&has_item);
        } else {
            sum += queue[--used];
            pthread_cond_broadcast(&has_room);
        }
        pthread_mutex_unlock(&mutex);
    }
    for (int round = 1; round <= 20; round++) {
        arrived++;
        // NOLINTNEXTLINE(bugprone-posix-return): this one does give a negative value.
        chosen += pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD;
        early += arrived < 6 * round;
    }
    return NULL;
}

int main(void) {
    pthread_t threads[6];
    pthread_barrier_init(&barrier, NULL, 6);
    for (int i = 0; i < 6; i++)
        pthread_create(&threads[i], NULL, work, i % 2 ? &used : NULL);
    for (int i = 0; i < 6; i++)
        pthread_join(threads[i], NULL);
    printf("sum %d, left %d, chosen %d, early %d\n", sum, used, chosen, early);
}
