// Threads that spin on atomics, with no call at all, still let each other run.
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

static atomic_int turn, total;
static atomic_flag taken = ATOMIC_FLAG_INIT;
static int guarded;

static void play(int me) {
    for (int round = 0; round < 10; round++) {
        while (atomic_load(&turn) != me) {
        }
        atomic_store(&turn, !me);
    }
    for (int i = 0; i < 20000; i++) {
        atomic_fetch_add(&total, 1);
        while (atomic_flag_test_and_set(&taken)) {
        }
        guarded++;
        atomic_flag_clear(&taken);
    }
}

static void *other(void *unused) {
    play(1);
    return unused;
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, other, NULL);
    play(0);
    pthread_join(thread, NULL);
    printf("%d %d\n", atomic_load(&total), guarded);
}
