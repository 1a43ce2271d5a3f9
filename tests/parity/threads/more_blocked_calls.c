// Threads meet at a FIFO and at a file's lock; a socket keeps its time limit and MSG_WAITALL.
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

static int ends[2];

static void *read_fifo(void *unused) {
    char text[8] = "";
    int fd = open("fifo", O_RDONLY);
    ssize_t count = read(fd, text, 7);
    printf("fifo: %d %s, then %d\n", (int)count, text, (int)read(fd, text, 7));
    close(fd);
    return unused;
}

static void *write_fifo(void *unused) {
    int fd = open("fifo", O_WRONLY);
    write(fd, "word", 4);
    close(fd);
    return unused;
}

static void *take_lock(void *unused) {
    printf("flock: %d\n", flock(open("lock", O_RDWR), LOCK_EX));
    return unused;
}

static void *receive_all(void *unused) {
    char text[8] = "";
    ssize_t count = recv(ends[0], text, 6, MSG_WAITALL);
    printf("all: %d %s\n", (int)count, text);
    return unused;
}

static pthread_t start(void *(*function)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, function, NULL);
    usleep(30000);
    return thread;
}

int main(void) {
    mkfifo("fifo", 0600);
    pthread_t thread = start(read_fifo);
    int other = open("/dev/null", O_RDONLY);
    write_fifo(NULL);
    pthread_join(thread, NULL);
    printf("the other descriptor is still open: %d\n", close(other) == 0);
    thread = start(write_fifo);
    read_fifo(NULL);
    pthread_join(thread, NULL);
    unlink("fifo");

    int held = open("lock", O_RDWR | O_CREAT, 0600);
    flock(held, LOCK_EX);
    thread = start(take_lock);
    puts("letting go");
    close(held);
    pthread_join(thread, NULL);

    socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
    write(ends[1], "one", 3);
    thread = start(receive_all);
    write(ends[1], "two", 3);
    pthread_join(thread, NULL);

    char byte;
    fd_set set;
    FD_ZERO(&set);
    FD_SET(ends[0], &set);
    printf("select: %d\n", select(ends[0] + 1, &set, NULL, NULL, &(struct timeval){0, 20000}));
    printf("no wait: %d\n", recv(ends[0], &byte, 1, MSG_DONTWAIT) == -1 && errno == EAGAIN);
    setsockopt(ends[0], SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){0, 30000},
               sizeof(struct timeval));
    printf("limit: %d\n", read(ends[0], &byte, 1) == -1 && errno == EAGAIN);
}
