// A signal that another process sends reaches the handler, in a busy loop and in a blocked read.
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static volatile sig_atomic_t caught;

static void note(int number) {
    caught = number;
}

static void send_soon(const char *name) {
    char command[80];
    snprintf(command, sizeof command, "(sleep 0.5; kill -%s %d) >/dev/null 2>&1 &", name,
             (int)getpid());
    system(command);
}

int main(void) {
    int ends[2];
    char byte;
    pipe(ends);
    alarm(60); /* With no timer or thread, a loop that makes no call need not be interrupted. */
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = note}, NULL);
    sigaction(SIGTERM, &(struct sigaction){.sa_handler = note}, NULL);
    send_soon("USR1");
    while (!caught) {
    }
    printf("loop: SIGUSR1 %d\n", caught == SIGUSR1);
    send_soon("TERM");
    int interrupted = read(ends[0], &byte, 1) == -1 && errno == EINTR;
    printf("read: EINTR %d, SIGTERM %d\n", interrupted, caught == SIGTERM);
    fflush(stdout);
    send_soon("USR2"); /* It has no handler, and so ends the program. */
    for (;;) {
    }
}
