// Each thread has its own errno and thread-local variables, which start from their first values.
#include <errno.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

static _Thread_local int seven = 7, zero;
static _Thread_local _Alignas(64) char text[40] = "fresh";
static pthread_barrier_t barrier;
static char reports[3][80];

static void *work(void *argument) {
    int me = (int)(intptr_t)argument, fresh = seven == 7 && zero == 0 && text[0] == 'f';
    volatile uintptr_t address = (uintptr_t)text;
    seven = zero = me;
    text[0] = (char)me;
    int want = me == 0 ? (close(-1), EBADF) : me == 1 ? (chdir("absent"), ENOENT) : (errno = EDOM);
    pthread_barrier_wait(&barrier);
    int kept = *(volatile int *)&errno == want;
    snprintf(reports[me], 80, "%d: fresh %d, aligned %d, own values %d, own errno %d", me, fresh,
             address % 64 == 0, seven == me && zero == me && text[0] == me, kept);
    return NULL;
}

int main(void) {
    pthread_t threads[3];
    seven = zero = 99; /* A new thread must not copy these. */
    text[0] = 'm';
    pthread_barrier_init(&barrier, NULL, 3);
    for (intptr_t i = 0; i < 3; i++)
        pthread_create(&threads[i], NULL, work, (void *)i);
    for (int i = 0; i < 3; i++) {
        pthread_join(threads[i], NULL);
        puts(reports[i]);
    }
    printf("main: %d %d %s\n", seven, zero, text);
}
