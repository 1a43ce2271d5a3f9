/* Linked with a workload, this starts the tick if TICK is set. A thread that has a deadline is its
 * worst case, since each tick must then read the clock. Runs with and without share one image,
 * since QEMU's speed changes with where the pages of the code end, by more than the tick takes. */
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

static void *doze(void *unused) {
    sleep(1000);
    return unused;
}

static __attribute__((constructor)) void start(void) {
    pthread_t thread;
    if (getenv("TICK") && pthread_create(&thread, NULL, doze, NULL) != 0)
        abort();
}
