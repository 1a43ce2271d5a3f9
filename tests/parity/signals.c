// Handlers run, some signals are harmless, and the status has the Linux number.
#include <signal.h>
#include <unistd.h>

#include "put.h"

static volatile sig_atomic_t caught;

static void catch_signal(int number) {
    caught = number == SIGINT;
}

int main(void) {
    signal(SIGINT, catch_signal);
    SHOW(kill(getpid(), SIGINT));
    SHOW(caught);
    SHOW(kill(getpid(), 0));
    SHOW(kill(getpid(), 1000));
    SHOW(raise(SIGCHLD));
    fflush(stdout);
    return raise(SIGUSR1);
}
