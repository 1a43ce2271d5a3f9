#include "keeper.h"

#include <dirent.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

/* False if there was none. waitpid knows only our own children, so it picks them out. */
static bool kill_children(void) {
    bool found = false;
    DIR *processes = opendir("/proc");
    for (struct dirent *entry; processes && (entry = readdir(processes));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        pid_t ended = process > 0 ? waitpid(process, NULL, WNOHANG) : -1;
        if (ended == 0 && kill(process, SIGKILL) == 0)
            ended = waitpid(process, NULL, 0);
        found |= ended > 0;
    }
    if (processes)
        closedir(processes);
    return found;
}

/* Collects the children that have ended. If the server is one, gives the signal that killed it. */
static int reap(pid_t server) {
    int status, killer = 0;
    for (pid_t ended; (ended = waitpid(-1, &status, WNOHANG)) > 0;)
        if (ended == server) /* It never exits of its own accord. */
            killer = WIFSIGNALED(status) ? WTERMSIG(status) : SIGABRT;
    return killer;
}

/* A server that is being killed closes its pipes before it can be reaped. In that moment the
 * program may see a call fail, and exit with 0. A stop tells such a server from one that is alive.
 */
static int killer_of_dying(pid_t server) {
    siginfo_t change = {0};
    kill(server, SIGSTOP);
    waitid(P_PID, server, &change, WEXITED | WSTOPPED | WNOWAIT);
    return change.si_code == CLD_STOPPED ? 0 : reap(server);
}

/* Gives the signal that killed the server before it was told to end, or 0. */
static int keep(pid_t server, int control) {
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    struct pollfd waits[] = {{.fd = control, .events = POLLIN},
                             {.fd = signalfd(-1, &child, SFD_NONBLOCK), .events = POLLIN}};
    int killer;
    while (!(killer = reap(server)) && !waits[0].revents) {
        struct signalfd_siginfo taken;
        if (poll(waits, 2, -1) > 0 && waits[1].revents &&
            read(waits[1].fd, &taken, sizeof taken) < 0)
            break;
    }
    char byte;
    bool spare = !killer && waits[0].revents && read(control, &byte, 1) == 1;
    if (spare)
        spare = !(killer = killer_of_dying(server));
    if (!killer) {
        kill(server, SIGKILL);
        waitpid(server, NULL, 0);
    }
    /* The children of each one that is killed become ours, for the next round. */
    while (!spare && kill_children()) {
    }
    return killer;
}

void become_keeper(int control, bool detached, struct inherited inherited) {
    sigset_t all, mask;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &mask); /* It must outlive a Ctrl-C, to clean up after it. */
    signal(SIGCHLD, SIG_DFL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    if (detached)
        setsid();
    pid_t server = fork();
    for (size_t i = 0; server && i < inherited.count; i++)
        close(inherited.numbers[i]);
    if (server)
        _exit(server < 0 ? 1 : keep(server, control));
    sigprocmask(SIG_SETMASK, &mask, NULL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}
