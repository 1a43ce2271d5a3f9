// SOCK_NONBLOCK and SOCK_CLOEXEC are the flags of open, and programs give either.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

static void show(int fd) {
    printf("%d %d\n", !!(fcntl(fd, F_GETFL) & O_NONBLOCK), fcntl(fd, F_GETFD));
}

int main(void) {
    int ends[2] = {-1, -1};
    show(socket(AF_UNIX, SOCK_STREAM | O_NONBLOCK, 0));
    show(socket(AF_UNIX, SOCK_STREAM | O_CLOEXEC, 0));
    socketpair(AF_UNIX, SOCK_STREAM | O_NONBLOCK | O_CLOEXEC, 0, ends);
    show(ends[1]);
    printf("%d\n", pipe2(ends, SOCK_NONBLOCK | SOCK_CLOEXEC));
    show(ends[0]);
    return 0;
}
