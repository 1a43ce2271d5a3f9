// A child that is killed round about its exec leaves nothing behind, and one may hang until then.
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static void leave(int number) {
    _exit(number);
}

static void *hang(void *semaphore) {
    sem_wait(semaphore);
    return NULL;
}

static int is_ended_in_exec(int delay) {
    int ends[2], status;
    char byte;
    pipe(ends);
    pid_t child = fork();
    if (!child) {
        dup2(ends[1], 1);
        write(1, "", 1);
        execlp("sleep", "sleep", "20", (char *)NULL);
    }
    close(ends[1]);
    read(ends[0], &byte, 1);
    usleep(delay);
    kill(child, SIGTERM);
    waitpid(child, &status, 0);
    return read(ends[0], &byte, 1) == 0 && close(ends[0]) == 0 && status != 0;
}

int main(void) {
    int count = 0, status;
    sem_t never;
    pid_t child = fork();
    if (!child) {
        pthread_t thread;
        sem_init(&never, 0, 0);
        pthread_create(&thread, NULL, hang, &never);
        pthread_join(thread, NULL);
    }
    for (int i = 0; i < 8; i++) {
        signal(SIGTERM, i % 2 ? leave : SIG_DFL);
        count += is_ended_in_exec(300 * i);
    }
    kill(child, SIGKILL);
    wait(&status);
    printf("%d ended, killed %d\n", count, WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}
