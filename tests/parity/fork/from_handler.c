// A fork in a handler, on a stack that lies within main's; and signals of faults, sent by the
// parent.
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t child = -1, seen;

static void fork_now(int number) {
    (void)number;
    child = fork();
}

static void note(int number) {
    seen = number;
}

static __attribute__((noinline)) int deeper(void) {
    volatile int below[64] = {[0] = 5, [63] = 6};
    raise(SIGUSR1);
    return below[0] + below[63];
}

int main(void) {
    static const int numbers[] = {SIGABRT, SIGSEGV, SIGPIPE};
    char room[32768];
    int status;
    sigaltstack(&(stack_t){.ss_sp = room, .ss_size = sizeof room}, NULL);
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = fork_now, .sa_flags = SA_ONSTACK}, NULL);
    int sum = deeper();
    if (!child)
        _exit(sum);
    wait(&status);
    printf("sum %d\n", WEXITSTATUS(status));

    for (int i = 0; i < 3; i++) {
        signal(numbers[i], note);
        if (!(child = fork())) {
            while (!seen)
                usleep(1000);
            _exit(seen == numbers[i]);
        }
        kill(child, numbers[i]);
        wait(&status);
        printf("handled %d\n", WIFEXITED(status) && WEXITSTATUS(status));
    }
    signal(SIGPIPE, SIG_DFL);
    if (!(child = fork()))
        pause();
    kill(child, SIGPIPE);
    wait(&status);
    printf("killed %d\n", WIFSIGNALED(status) && WTERMSIG(status) == SIGPIPE);
}
