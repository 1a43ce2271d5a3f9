#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libc/command/command.h"

static siginfo_t describe(pid_t child, int status) {
    siginfo_t change = {.si_signo = SIGCHLD, .si_pid = child, .si_uid = getuid()};
    if (WIFEXITED(status))
        change.si_code = CLD_EXITED, change.si_status = WEXITSTATUS(status);
    else if (WIFCONTINUED(status))
        change.si_code = CLD_CONTINUED, change.si_status = SIGCONT;
    else if (WIFSTOPPED(status))
        change.si_code = CLD_STOPPED, change.si_status = WSTOPSIG(status);
    else
        change.si_code = WCOREDUMP(status) ? CLD_DUMPED : CLD_KILLED,
        change.si_status = WTERMSIG(status);
    return change;
}

OVERRIDABLE int waitid(idtype_t kind, id_t id, siginfo_t *change, int options) {
    pid_t process = (pid_t)id;
    if (kind != P_ALL && ((kind != P_PID && kind != P_PGID) || process < (kind == P_PID)))
        return (int)__semihost_result(-EINVAL);
    int status = 0;
    pid_t child = __semihost_wait_for_change(kind == P_ALL   ? -1
                                             : kind == P_PID ? process
                                                             : -process,
                                             &status, options, true);
    if (child >= 0 && change)
        *change = child ? describe(child, status) : (siginfo_t){0};
    return child < 0 ? -1 : 0;
}
