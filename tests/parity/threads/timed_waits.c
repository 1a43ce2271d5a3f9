// Timed waits end no sooner than asked, or early when woken, and sleeps run side by side.
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition;
static sem_t semaphore;
static int ready;

static struct timespec in(clockid_t clock, long ms) {
    struct timespec time;
    clock_gettime(clock, &time);
    time.tv_nsec += ms % 1000 * 1000000;
    time.tv_sec += ms / 1000 + time.tv_nsec / 1000000000;
    time.tv_nsec %= 1000000000;
    return time;
}

static int is_past(clockid_t clock, struct timespec time) {
    struct timespec now = in(clock, 0);
    return now.tv_sec > time.tv_sec || (now.tv_sec == time.tv_sec && now.tv_nsec >= time.tv_nsec);
}

static void *try_lock(void *unused) {
    struct timespec end = in(CLOCK_REALTIME, 40);
    int late = pthread_mutex_timedlock(&mutex, &end) == ETIMEDOUT;
    printf("mutex: timed out %d, not early %d\n", late, is_past(CLOCK_REALTIME, end));
    return unused;
}

static void *wake(void *unused) {
    pthread_mutex_lock(&mutex);
    ready = 1;
    pthread_cond_signal(&condition);
    pthread_mutex_unlock(&mutex);
    return unused;
}

static void *doze(void *unused) {
    usleep(400000);
    return unused;
}

int main(void) {
    pthread_t threads[10];
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&condition, &attributes);
    pthread_mutex_lock(&mutex);
    struct timespec end = in(CLOCK_MONOTONIC, 40);
    int result;
    while (!(result = pthread_cond_timedwait(&condition, &mutex, &end))) {
    }
    printf("condition: timed out %d, not early %d\n", result == ETIMEDOUT,
           is_past(CLOCK_MONOTONIC, end));

    pthread_create(threads, NULL, try_lock, NULL);
    pthread_join(*threads, NULL);

    sem_init(&semaphore, 0, 0);
    end = in(CLOCK_REALTIME, 40);
    result = sem_timedwait(&semaphore, &end) == -1 && errno == ETIMEDOUT;
    printf("semaphore: timed out %d, not early %d\n", result, is_past(CLOCK_REALTIME, end));
    printf("semaphore: would wait %d\n", sem_trywait(&semaphore) == -1 && errno == EAGAIN);

    end = in(CLOCK_MONOTONIC, 60000);
    pthread_create(threads, NULL, wake, NULL);
    while (!ready)
        result = pthread_cond_timedwait(&condition, &mutex, &end);
    pthread_join(*threads, NULL);
    printf("woken: %d\n", result);

    end = in(CLOCK_MONOTONIC, 3000);
    for (int i = 0; i < 10; i++)
        pthread_create(&threads[i], NULL, doze, NULL);
    for (int i = 0; i < 10; i++)
        pthread_join(threads[i], NULL);
    printf("ten sleeps overlapped: %d\n", !is_past(CLOCK_MONOTONIC, end));
}
