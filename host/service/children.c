/* The processes that the program has started. */
#include <signal.h>
#include <sys/wait.h>

#include "handlers.h"

int64_t serve_wait_command(struct call *call) {
    int status, process = number_at(call, 0);
    if (process <= 0)
        return refuse(ECHILD);
    return waitpid(process, &status, 0) < 0 ? -1 : status;
}

int64_t serve_waitpid(struct call *call) {
    int status = 0;
    pid_t child = waitpid(number_at(call, 0), &status, number_at(call, 1));
    return child < 0 || answer_with(call, &status, sizeof status) != 0 ? -1 : child;
}

/* A program with a fault must not be able to end the runner, or any other process of the user's.
 * So this takes only a child, or the group that one leads. */
int64_t serve_kill(struct call *call) {
    int process = number_at(call, 0);
    id_t leader = process < 0 ? -(id_t)process : (id_t)process;
    siginfo_t unused;
    if (leader <= 1 || waitid(P_PID, leader, &unused, WEXITED | WNOHANG | WNOWAIT) != 0)
        return refuse(ESRCH);
    return kill(process, number_at(call, 1));
}
