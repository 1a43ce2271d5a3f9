// alarm ends a sleep.
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t fired;
static void note(int number) {
    fired = number == SIGALRM;
}

int main(void) {
    signal(SIGALRM, note);
    alarm(1);
    sleep(3);
    printf("%d\n", fired);
}
