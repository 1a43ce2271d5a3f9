/* Linked with a workload, this starts the tick. A thread that has a deadline is its worst case,
 * since each tick must then read the clock. */
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

static void *doze(void *unused) {
    sleep(1000);
    return unused;
}

static __attribute__((constructor)) void start(void) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, doze, NULL) != 0)
        abort();
}
