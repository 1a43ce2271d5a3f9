// With no thread and no timer, a signal from another process still ends a wait.
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/select.h>
#include <unistd.h>

static volatile sig_atomic_t caught, jumps;
static sigjmp_buf back;

static void note(int number) {
    (void)number;
    caught++;
    if (jumps)
        siglongjmp(back, 1);
}

static void send(const char *format) {
    char command[80];
    snprintf(command, sizeof command, format, (int)getpid());
    system(command);
}

#define SOON "(sleep 0.4; kill -USR1 %d) >/dev/null 2>&1 &"

int main(void) {
    int ends[2], number = 0;
    char byte;
    sigset_t only, none;
    pipe(ends);
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = note}, NULL);
    send("kill -USR1 %d");
    printf("during a command: %d\n", caught);
    send(SOON);
    printf("read: %d\n", read(ends[0], &byte, 1) == -1 && errno == EINTR);
    send(SOON);
    printf("sleep: %d\n", sleep(50) > 30);
    send(SOON);
    printf("pause: %d\n", pause() == -1 && errno == EINTR);

    sigemptyset(&none);
    sigemptyset(&only);
    sigaddset(&only, SIGUSR1);
    sigprocmask(SIG_BLOCK, &only, NULL);
    send("kill -USR1 %d");
    printf("blocked: %d\n", caught);
    printf("pselect: %d\n", pselect(0, NULL, NULL, NULL, NULL, &none) == -1 && errno == EINTR);
    send(SOON);
    printf("sigwait: %d\n", sigwait(&only, &number) == 0 && number == SIGUSR1);
    sigprocmask(SIG_UNBLOCK, &only, NULL);

    jumps = 1;
    if (!sigsetjmp(back, 1)) {
        send(SOON);
        read(ends[0], &byte, 1);
    }
    write(ends[1], "x", 1);
    printf("after a jump: %d, %d in all\n", (int)read(ends[0], &byte, 1), caught);
    signal(SIGTERM, SIG_IGN);
    send("kill -TERM %d");
    puts("ignored");
    fflush(stdout);
    send("kill -USR2 %d; sleep 5 >/dev/null 2>&1");
}
