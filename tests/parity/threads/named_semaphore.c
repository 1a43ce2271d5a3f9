// A semaphore with a name is one object however often it is opened, and outlives its name.
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static void *post_later(void *semaphore) {
    usleep(20000);
    sem_post(semaphore);
    return NULL;
}

int main(void) {
    char name[40];
    int value = -1;
    snprintf(name, sizeof name, "/semihost-test-%d", (int)getpid());
    printf("absent %d\n", sem_open(name, 0) == SEM_FAILED && errno == ENOENT);
    sem_t *semaphore = sem_open(name, O_CREAT | O_EXCL, 0600, 1);
    printf("taken %d\n",
           sem_open(name, O_CREAT | O_EXCL, 0600, 1) == SEM_FAILED && errno == EEXIST);
    printf("the same %d\n", sem_open(name, 0) == semaphore);
    printf("unlinked %d\n", sem_unlink(name));
    sem_getvalue(semaphore, &value);
    printf("value %d, waited %d\n", value, sem_wait(semaphore));
    struct timespec past = {time(NULL) - 1, 0};
    printf("timed out %d\n", sem_timedwait(semaphore, &past) == -1 && errno == ETIMEDOUT);
    pthread_t thread;
    pthread_create(&thread, NULL, post_later, semaphore);
    printf("posted %d\n", sem_wait(semaphore));
    pthread_join(thread, NULL);
    printf("closed %d\n", sem_close(semaphore) + sem_close(semaphore));
}
