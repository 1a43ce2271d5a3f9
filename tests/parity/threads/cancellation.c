// Cancellation ends a wait, a read or a sleep, runs clean-up in order, and can be put off.
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t never = PTHREAD_COND_INITIALIZER;
static sem_t started, cancelled;
static int ends[2];

static void say(void *text) {
    puts(text);
}

static void unlock(void *unused) {
    (void)unused;
    printf("the mutex is held again: %d\n", pthread_mutex_trylock(&mutex) == EBUSY);
    pthread_mutex_unlock(&mutex);
}

static void *work(void *argument) {
    char *kind = argument, byte;
    pthread_cleanup_push(say, "outer clean-up");
    if (*kind == 'p')
        pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    sem_post(&started);
    if (*kind == 'c') {
        pthread_mutex_lock(&mutex);
        pthread_cleanup_push(unlock, NULL);
        for (;;)
            pthread_cond_wait(&never, &mutex);
        pthread_cleanup_pop(0);
    } else if (*kind == 'r') {
        read(ends[0], &byte, 1);
    } else if (*kind == 's') {
        sleep(60);
    } else {
        sem_wait(&cancelled);
        puts("still running");
        pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
        pthread_testcancel();
    }
    puts("not reached");
    pthread_cleanup_pop(0);
    return NULL;
}

int main(void) {
    static char *const kinds[] = {"condition", "read", "sleep", "put off"};
    pipe(ends);
    sem_init(&started, 0, 0);
    sem_init(&cancelled, 0, 0);
    for (int i = 0; i < 4; i++) {
        pthread_t thread;
        void *result;
        pthread_create(&thread, NULL, work, kinds[i]);
        sem_wait(&started);
        usleep(20000);
        pthread_cancel(thread);
        if (i == 3)
            sem_post(&cancelled);
        pthread_join(thread, &result);
        printf("%s: cancelled %d\n", kinds[i], result == PTHREAD_CANCELED);
    }
}
