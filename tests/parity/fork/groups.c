// Groups and sessions: a signal to one reaches all its members, and no emulator.
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t seen;

static void note(int number) {
    seen = number;
}

static void await_byte(int fd) {
    char byte;
    read(fd, &byte, 1);
}

static void kill_whole_group(void) {
    int ready[2], status;
    pipe(ready);
    pid_t leader = fork();
    if (!leader) {
        setpgid(0, 0);
        if (!fork())
            write(ready[1], "", 1);
        for (;;) {
        }
    }
    close(ready[1]);
    await_byte(ready[0]);
    printf("own group %d, same session %d\n", getpgid(leader) == leader,
           getsid(leader) == getsid(0));
    printf("killpg %d\n", killpg(leader, SIGKILL));
    printf("found by its group %d\n", waitpid(-leader, &status, 0) == leader);
    await_byte(ready[0]); /* It ends once the grandchild has gone too. */
    printf("killed %d\n", WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

static void signal_own_group(void) {
    int status;
    printf("session %d", setsid() == getpid());
    printf(", only once %d\n", setsid() == -1 && errno == EPERM);
    fflush(stdout);
    pid_t other = fork();
    if (!other)
        pause();
    signal(SIGUSR1, note);
    printf("kill %d", kill(0, SIGUSR1));
    waitpid(other, &status, 0);
    printf(", itself %d, the other %d\n", seen == SIGUSR1, WTERMSIG(status) == SIGUSR1);
    fflush(stdout);
}

int main(void) {
    kill_whole_group();
    fflush(stdout);
    if (!fork()) {
        signal_own_group();
        _exit(0);
    }
    wait(NULL);
    printf("no such process %d\n", setpgid(1, 1) == -1 && errno == ESRCH);
}
