#include "signals.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "host/common/process.h"
#include "host/service/service.h"

static int ends[2];
static bool ignores_size_limit; /* The caller does. */
static volatile sig_atomic_t stop_request, passed_on;
static int64_t deadline; /* For the program to take that one. */

enum { PATIENCE_MS = 1000 };

static void note_signal(int number, siginfo_t *about, void *context) {
    (void)context;
    int saved_errno = errno;
    if (number != SIGCHLD && !pass_signal_on(number, about->si_pid))
        stop_request = number;
    else if (number == SIGINT || number == SIGTERM || number == SIGHUP || number == SIGQUIT)
        passed_on = number;
    ssize_t ignored = write(ends[1], "", 1); /* A full pipe is readable already. */
    (void)ignored;
    errno = saved_errno;
}

static const int numbers[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM};

int watch_signals(void) {
    make_pipe(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    struct sigaction action = {.sa_sigaction = note_signal, .sa_flags = SA_SIGINFO}, old;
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
    ignores_size_limit = signal(SIGXFSZ, SIG_IGN) == SIG_IGN;
    return ends[0];
}

int take_signals(void) {
    char bytes[64];
    while (read(ends[0], bytes, sizeof bytes) > 0) {
    }
    if (passed_on && !deadline)
        deadline = milliseconds() + PATIENCE_MS;
    if (passed_on && !patience_for_signal()) {
        if (is_signal_waiting(passed_on))
            stop_request = passed_on;
        deadline = passed_on = 0;
    }
    return stop_request;
}

int patience_for_signal(void) {
    int64_t left = deadline ? deadline - milliseconds() : INT_MAX;
    return left > 0 ? (int)left : 0;
}

void block_requests(bool are_for_program) {
    sigset_t ignored;
    sigemptyset(&ignored);
    for (size_t i = 0; i < COUNT(numbers); i++) {
        struct sigaction action;
        if ((are_for_program && numbers[i] != SIGCHLD) ||
            (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == SIG_IGN))
            sigaddset(&ignored, numbers[i]);
    }
    sigprocmask(SIG_BLOCK, &ignored, NULL);
}

void die_of(int number) {
    if (before_ending)
        before_ending(128 + number);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
#ifdef __linux__
    prctl(PR_SET_DUMPABLE, 0); /* A system that pipes core files to a program ignores the limit. */
#endif
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    signal(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    raise(number);
    exit(128 + number);
}

void die_of_write_error(int error) {
    if (error == EPIPE || error == ECONNRESET)
        die_of(SIGPIPE);
    if (error == EFBIG && !ignores_size_limit)
        die_of(SIGXFSZ);
    fail("cannot write the program's output: %s", strerror(error));
}
