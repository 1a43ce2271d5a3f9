/* Uses descriptor 3 or another of its caller's in the way that the first argument names. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

static void numbers(int fd) {
    int ends[2], opened = open("in", O_RDONLY), copy = dup(opened);
    CHECK(pipe(ends) == 0);
    printf("%d %d %d %d %d\n", opened, copy, ends[0], ends[1], fcntl(1, F_DUPFD, fd));
}

static void transfer(int fd) {
    char text[4] = "";
    struct stat status;
    CHECK(poll(&(struct pollfd){fd, POLLIN, 0}, 1, 0) == 1 && fstat(fd, &status) == 0);
    CHECK(read(fd, text, 3) == 3 && write(fd, "!", 1) == 1);
    printf("%s %ld %ld %d\n", text, (long)status.st_size, (long)lseek(fd, 0, SEEK_CUR),
           (fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDWR);
}

static void command(int fd) {
    char text[64];
    sprintf(text, "exec 2>/dev/null; echo command >>/dev/fd/%d", fd);
    CHECK(fopen("in", "r+") && system(text) == 0);
    CHECK(fcntl(fd, F_SETFD, FD_CLOEXEC) == 0 && system(text) != 0);
}

static void replace(int fd) {
    CHECK(dup2(1, fd) == fd && write(fd, "to output\n", 10) == 10 && close(fd) == 0);
    CHECK(write(fd, "x", 1) == -1 && errno == EBADF);
    printf("%d\n", open("in", O_RDONLY));
}

/* The other end answers only once it has seen the end. */
static void hang_up(int fd) {
    CHECK(write(fd, "question\n", 9) == 9 && close(fd) == 0);
    putchar(getchar());
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*action)(int fd);
    } ways[] = {{"numbers", numbers},
                {"transfer", transfer},
                {"command", command},
                {"replace", replace},
                {"hang_up", hang_up}};
    CHECK(argc == 3);
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
        if (strcmp(ways[i].name, argv[1]) == 0)
            ways[i].action(atoi(argv[2]));
    return 0;
}
