// A mutex keeps a count right; recursive, error-checking and read-write locks keep their rules.
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>

static pthread_mutex_t plain = PTHREAD_MUTEX_INITIALIZER, mutex;
static pthread_rwlock_t shared = PTHREAD_RWLOCK_INITIALIZER;
static volatile int count;

static void *add(void *unused) {
    for (int i = 0; i < 5000; i++) {
        pthread_mutex_lock(&plain);
        int old = count;
        if (i % 500 == 0)
            sched_yield();
        count = old + 1;
        pthread_mutex_unlock(&plain);
    }
    return unused;
}

static void *intrude(void *unused) {
    printf("  another thread: trylock busy %d,", pthread_mutex_trylock(&mutex) == EBUSY);
    printf(" unlock refused %d\n", pthread_mutex_unlock(&mutex) == EPERM);
    return unused;
}

static void *share(void *unused) {
    int reads = pthread_rwlock_tryrdlock(&shared) == 0;
    if (reads)
        pthread_rwlock_unlock(&shared);
    printf("  may read %d, write is busy %d\n", reads, pthread_rwlock_trywrlock(&shared) == EBUSY);
    return unused;
}

static void run(void *(*function)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, function, NULL);
    pthread_join(thread, NULL);
}

static void make(int kind) {
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_settype(&attributes, kind);
    pthread_mutex_init(&mutex, &attributes);
    pthread_mutex_lock(&mutex);
}

int main(void) {
    pthread_t threads[4];
    for (int i = 0; i < 4; i++)
        pthread_create(&threads[i], NULL, add, NULL);
    for (int i = 0; i < 4; i++)
        pthread_join(threads[i], NULL);
    printf("count %d\n", count);

    make(PTHREAD_MUTEX_RECURSIVE);
    printf("recursive: again %d\n", pthread_mutex_lock(&mutex));
    pthread_mutex_unlock(&mutex);
    run(intrude);
    pthread_mutex_unlock(&mutex);
    pthread_mutex_destroy(&mutex);

    make(PTHREAD_MUTEX_ERRORCHECK);
    printf("checking: deadlock seen %d\n", pthread_mutex_lock(&mutex) == EDEADLK);
    run(intrude);

    puts("held for reading");
    pthread_rwlock_rdlock(&shared);
    run(share);
    pthread_rwlock_unlock(&shared);
    puts("held for writing");
    pthread_rwlock_wrlock(&shared);
    run(share);
}
