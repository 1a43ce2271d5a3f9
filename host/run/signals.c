#include "signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "process.h"

static int ends[2];
static volatile sig_atomic_t stop_request;

static void note_signal(int number) {
    int saved_errno = errno;
    if (number != SIGCHLD)
        stop_request = number;
    ssize_t ignored = write(ends[1], "", 1); /* A full pipe is readable already. */
    (void)ignored;
    errno = saved_errno;
}

int watch_signals(void) {
    static const int numbers[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    make_pipe(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    struct sigaction action = {.sa_handler = note_signal}, old;
    for (size_t i = 0; i < COUNT(numbers); i++) {
        sigaction(numbers[i], NULL, &old);
        if (old.sa_handler != SIG_IGN || numbers[i] == SIGCHLD) /* As under nohup. */
            sigaction(numbers[i], &action, NULL);
    }
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    sigprocmask(SIG_UNBLOCK, &child, NULL);
    signal(SIGPIPE, SIG_IGN);
    return ends[0];
}

int take_signals(void) {
    char bytes[64];
    while (read(ends[0], bytes, sizeof bytes) > 0) {
    }
    return stop_request;
}

void die_of(int number) {
    signal(number, SIG_DFL);
    raise(number);
    exit(128 + number);
}
