// preadv and pwritev.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

static void show(ssize_t result) {
    printf("%d %d %d\n", (int)result, result < 0 && errno == EBADF, result < 0 && errno == EINVAL);
}

int main(void) {
    int fd = open("file", O_RDWR | O_CREAT, 0666);
    char first[4] = "", second[9] = "";
    struct iovec out[] = {{"abc", 3}, {"", 0}, {"defg", 4}}, in[] = {{first, 3}, {second, 8}};
    show(write(fd, "12", 2));
    show(pwritev(fd, out, 3, 1));
    show(preadv(fd, in, 2, 2));
    printf("%s %s %d\n", first, second, (int)lseek(fd, 0, SEEK_CUR));
    show(preadv(fd, in, 2, 100));
    show(preadv(fd, in, 0, 0));
    show(preadv(99, in, 0, 0));
    show(preadv(fd, in, 2, -1));
    volatile int negative = -1;
    show(pwritev(fd, out, negative, 0));
}
