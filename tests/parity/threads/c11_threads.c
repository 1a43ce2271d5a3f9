// C11's <threads.h>: threads, mutexes, conditions, call_once, keys and a timed wait.
#include <stdint.h>
#include <stdio.h>
#include <threads.h>
#include <time.h>

static mtx_t mutex;
static cnd_t changed;
static once_flag once = ONCE_FLAG_INIT;
static tss_t key;
static thread_local int own = 5;
static int turn, destroyed;

static void destroy(void *unused) {
    (void)unused;
    mtx_lock(&mutex);
    destroyed++;
    mtx_unlock(&mutex);
}

static void prepare(void) {
    puts("once");
    tss_create(&key, destroy);
}

static int work(void *argument) {
    int me = (int)(intptr_t)argument;
    call_once(&once, prepare);
    tss_set(key, &own);
    own += me;
    mtx_lock(&mutex);
    while (turn != me)
        cnd_wait(&changed, &mutex);
    printf("turn %d, own %d\n", turn++, *(int *)tss_get(key));
    cnd_broadcast(&changed);
    mtx_unlock(&mutex);
    thrd_yield();
    if (me == 1)
        thrd_exit(-1);
    return 10 * me;
}

int main(void) {
    thrd_t threads[3];
    int results[3];
    mtx_init(&mutex, mtx_timed);
    cnd_init(&changed);
    for (intptr_t i = 2; i >= 0; i--)
        if (thrd_create(&threads[i], work, (void *)i) != thrd_success)
            return 1;
    for (int i = 0; i < 3; i++)
        thrd_join(threads[i], &results[i]);
    printf("results %d %d %d, destroyed %d\n", results[0], results[1], results[2], destroyed);
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    printf("slept %d\n", thrd_sleep(&(struct timespec){0, 1000000}, NULL));
    mtx_lock(&mutex);
    printf("timed out %d\n", cnd_timedwait(&changed, &mutex, &now) == thrd_timedout);
}
