// alarm breaks into a loop that makes no call; it can be cancelled; with no handler it ends the
// run.
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t rang;

static void ring(int number) {
    rang = number == SIGALRM;
}

int main(void) {
    signal(SIGALRM, ring);
    printf("none before: %u\n", alarm(100));
    unsigned left = alarm(0);
    printf("most of it was left: %d\n", left > 90 && left <= 100);
    alarm(1);
    while (!rang) {
    }
    puts("rang");
    fflush(stdout);
    signal(SIGALRM, SIG_DFL);
    alarm(1);
    for (;;) {
    }
}
