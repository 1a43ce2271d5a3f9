// Parent and child signal each other; the child inherits handlers and the mask, but no alarm.
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t user, ended;

static void note(int number) {
    if (number == SIGCHLD)
        ended = 1;
    else
        user = 1;
}

int main(void) {
    sigset_t both, none;
    int status = 0;
    sigemptyset(&none);
    sigemptyset(&both);
    sigaddset(&both, SIGUSR1);
    sigaddset(&both, SIGCHLD);
    sigprocmask(SIG_BLOCK, &both, NULL);
    signal(SIGUSR1, note);
    signal(SIGCHLD, note);
    alarm(100);
    pid_t child = fork();
    if (child < 0)
        return 1;
    if (!child) {
        while (!user)
            sigsuspend(&none);
        printf("child: signalled, alarm %u\n", alarm(0));
        fflush(stdout);
        kill(getppid(), SIGUSR1);
        for (;;)
            pause();
    }
    kill(child, SIGUSR1); /* At once, when the child may hardly have begun. */
    while (!user)
        sigsuspend(&none);
    printf("parent: signalled, child ended %d\n", ended);
    kill(child, SIGTERM);
    while (!ended)
        sigsuspend(&none);
    waitpid(child, &status, 0);
    printf("parent: SIGCHLD, ended by SIGTERM %d\n",
           WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
}
