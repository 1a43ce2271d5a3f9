// A timer's signal gives EINTR in read, poll, nanosleep and pause; with SA_RESTART, read goes on.
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static int ends[2];
static volatile sig_atomic_t rings, writes;

static void ring(int number) {
    (void)number;
    if (writes && ++rings == 3)
        write(ends[1], "x", 1);
}

static void every(long microseconds, int flags) {
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ring, .sa_flags = flags}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

int main(void) {
    char byte = '?';
    struct timespec left = {0};
    pipe(ends);
    every(30000, 0);
    int in_read = read(ends[0], &byte, 1) == -1 && errno == EINTR;
    every(30000, SA_RESTART); /* The next three are never restarted. */
    int in_poll = poll(&(struct pollfd){ends[0], POLLIN}, 1, -1) == -1 && errno == EINTR;
    int in_sleep = nanosleep(&(struct timespec){60, 0}, &left) == -1 && errno == EINTR;
    int in_pause = pause() == -1 && errno == EINTR;
    writes = 1;
    int count = (int)read(ends[0], &byte, 1);
    every(0, 0);
    printf("read %d, poll %d, nanosleep %d, pause %d\n", in_read, in_poll, in_sleep, in_pause);
    printf("time left %d\n", left.tv_sec > 50 && left.tv_sec <= 60);
    printf("restarted read gave %d: %c\n", count, byte);
}
