// A thread that waits in read, write, poll, accept or system holds up only itself.
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

static int ends[2], listener;
static char big[300000];

static void *in_read(void *unused) {
    char text[8] = "";
    printf("read %d: ", (int)read(ends[0], text, 7));
    puts(text);
    return unused;
}

static void *in_write(void *unused) {
    printf("wrote %d\n", (int)write(ends[1], big, sizeof big));
    return unused;
}

static void *in_poll(void *unused) {
    printf("poll %d\n", poll(&(struct pollfd){ends[0], POLLIN}, 1, -1));
    return in_read(unused);
}

static void *in_accept(void *unused) {
    printf("accepted %d\n", accept(listener, NULL, NULL) >= 0);
    return unused;
}

static void *in_system(void *unused) {
    char command[40];
    snprintf(command, sizeof command, "read n <&%d; exit $n", ends[0]);
    printf("command gave %d\n", WEXITSTATUS(system(command)));
    return unused;
}

static pthread_t start(void *(*function)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, function, NULL);
    usleep(30000);
    return thread;
}

int main(void) {
    pipe(ends);
    pthread_t thread = start(in_read);
    write(ends[1], "one", 3);
    pthread_join(thread, NULL);

    thread = start(in_write);
    static char part[10000];
    for (size_t total = 0; total < sizeof big;)
        total += read(ends[0], part, sizeof part);
    pthread_join(thread, NULL);

    thread = start(in_poll);
    write(ends[1], "two", 3);
    pthread_join(thread, NULL);

    struct sockaddr_un address = {.sun_family = AF_UNIX, .sun_path = "socket"};
    listener = socket(AF_UNIX, SOCK_STREAM, 0);
    (void)bind(listener, (struct sockaddr *)&address, sizeof address);
    listen(listener, 1);
    thread = start(in_accept);
    (void)connect(socket(AF_UNIX, SOCK_STREAM, 0), (struct sockaddr *)&address, sizeof address);
    pthread_join(thread, NULL);
    unlink("socket");

    thread = start(in_system);
    write(ends[1], "5\n", 2);
    pthread_join(thread, NULL);
}
