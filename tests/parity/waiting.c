// Pipes, poll and select.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

static int ends[2];

static int poll_ends(int milliseconds) {
    struct pollfd files[] = {{ends[0], POLLIN, 0}, {ends[1], POLLOUT, 0}, {-1, POLLIN, 0}};
    int ready = poll(files, 3, milliseconds);
    printf("%x %x %x\n", files[0].revents, files[1].revents, files[2].revents);
    return ready;
}

static int select_on(int fd, int set, long microseconds) {
    fd_set sets[3];
    for (int i = 0; i < 3; i++)
        FD_ZERO(&sets[i]);
    FD_SET(fd, &sets[set]);
    struct timeval timeout = {microseconds / 1000000, microseconds % 1000000};
    int ready = select(fd + 1, &sets[0], &sets[1], &sets[2], &timeout);
    printf("%d %d\n", !!FD_ISSET(fd, &sets[set]), timeout.tv_sec || timeout.tv_usec);
    return ready;
}

int main(void) {
    static char block[4096];
    struct stat status = {0};
    SHOW(pipe2(ends, O_NONBLOCK | O_CLOEXEC) + fcntl(ends[1], F_GETFD));
    SHOW(fstat(ends[0], &status) + S_ISFIFO(status.st_mode));
    SHOW(read(ends[0], block, 1));
    SHOW(poll_ends(0));
    SHOW(select_on(ends[0], 0, 20000));
    while (write(ends[1], block, sizeof block) > 0) {
    }
    SHOW(write(ends[1], block, 1));
    SHOW(poll_ends(-1));
    SHOW(select_on(ends[0], 0, 50000000));
    SHOW(close(ends[1]) + poll_ends(-1));
    SHOW(select_on(ends[1], 1, 0));
    SHOW(select_on(ends[0], 2, 20000));
    SHOW(select_on(ends[0], 0, -1));
    SHOW(poll(NULL, 0, 5) + select(0, NULL, NULL, NULL, &(struct timeval){0, 5000}));
    SHOW(pselect(0, NULL, NULL, NULL, &(struct timespec){0, 5}, NULL));
    SHOW(pipe2(ends, O_APPEND));

    FILE *late = popen("sleep 0.1; echo", "r");
    SHOW(select_on(fileno(late), 0, 50000000) + pclose(late));
    SHOW(pipe(ends) + close(ends[0]));
    signal(SIGPIPE, SIG_IGN);
    SHOW(write(ends[1], block, 1));
    fflush(stdout);
    signal(SIGPIPE, SIG_DFL);
    return (int)write(ends[1], block, 1);
}
