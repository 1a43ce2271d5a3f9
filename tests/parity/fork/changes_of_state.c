// waitid, wait4 and waitpid see a child stop, go on and end; and no status is kept if it is
// ignored.
#define _GNU_SOURCE
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int status, gate[2];
    siginfo_t change;
    struct rusage usage = {.ru_minflt = -1};
    pipe(gate);
    pid_t child = fork();
    if (!child) {
        raise(SIGSTOP);
        read(gate[0], &status, 1);
        _exit(9);
    }
    waitpid(child, &status, WUNTRACED);
    printf("stopped %d\n", WIFSTOPPED(status) && WSTOPSIG(status) == SIGSTOP);
    kill(child, SIGCONT);
    waitpid(child, &status, WCONTINUED);
    printf("continued %d %d %d\n", WIFCONTINUED(status), WIFSIGNALED(status), WIFSTOPPED(status));
    int result = waitid(P_ALL, 0, &change, WEXITED | WNOHANG);
    printf("nothing yet %d %d\n", result, change.si_pid);
    write(gate[1], "", 1);
    waitid(P_PID, child, &change, WEXITED | WNOWAIT);
    printf("exited %d with %d\n", change.si_pid == child && change.si_code == CLD_EXITED,
           change.si_status);
    printf("bad options %d", waitid(P_ALL, 0, &change, 0) == -1 && errno == EINVAL);
    printf(" %d\n", waitpid(child, &status, WNOWAIT) == -1 && errno == EINVAL);
    printf("still there %d", wait4(child, &status, 0, &usage) == child);
    printf(", status %d, usage %d\n", WEXITSTATUS(status), usage.ru_minflt > 0);
    fflush(stdout);

    if (!fork())
        raise(SIGUSR2);
    waitid(P_PGID, getpgrp(), &change, WEXITED);
    printf("killed %d\n", change.si_code == CLD_KILLED && change.si_status == SIGUSR2);
    fflush(stdout);

    signal(SIGCHLD, SIG_IGN);
    if (!fork())
        _exit(0);
    printf("no status %d\n", wait(&status) == -1 && errno == ECHILD);
}
