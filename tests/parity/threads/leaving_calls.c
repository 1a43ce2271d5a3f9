// Calls that do not wait can be cancelled, and one that is left by a jump keeps nothing.
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

static int ends[2];
static sigjmp_buf back;
static volatile int raised;

static void *repeat(void *name) {
    for (char kind = *(char *)name, byte;;) {
        if (kind == 'u')
            usleep(0);
        else if (kind == 'p')
            poll(&(struct pollfd){ends[0], POLLIN, 0}, 1, 0);
        else if (kind == 'r')
            recv(ends[0], &byte, 1, MSG_DONTWAIT);
        else if (kind == 's')
            send(ends[0], "", 0, 0);
        else
            open("fifo", O_RDONLY);
    }
}

static void jump(int number) {
    siglongjmp(back, number);
}

static void note(int number) {
    raised = number == SIGUSR1;
}

static int lowest_free(void) {
    int fd = dup(0);
    close(fd);
    return fd;
}

int main(void) {
    static char *const names[] = {"usleep", "poll", "recv", "send", "open"};
    socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
    mkfifo("fifo", 0600);
    int before = lowest_free();
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        pthread_t thread;
        void *result;
        pthread_create(&thread, NULL, repeat, names[i]);
        usleep(5000);
        pthread_cancel(thread);
        pthread_join(thread, &result);
        printf("%s %d\n", names[i], result == PTHREAD_CANCELED);
    }

    signal(SIGALRM, jump);
    signal(SIGUSR1, note);
    if (!sigsetjmp(back, 1)) {
        ualarm(20000, 0);
        open("fifo", O_RDONLY);
    }
    printf("descriptors lost: %d\n", lowest_free() - before);
    unlink("fifo");

    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    if (!sigsetjmp(back, 1)) {
        sigprocmask(SIG_BLOCK, &set, NULL);
        ualarm(20000, 0);
        sigwait(&set, &(int){0});
    }
    raise(SIGUSR1);
    printf("raised %d\n", raised);
}
