/* The processes that the program has started. */
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

#include "family.h"
#include "handlers.h"
#include "supervisor.h"

/* A child may be a runner too. If it is killed, its service holds its files and locks for a moment
 * longer. That service has a lock on the runner's folder in /proc, which is there until the child
 * is reaped: see start.c. It may have been stopped, so this does not wait for ever. */
static void await_service_of(pid_t child) {
    enum { STEP_US = 500, MOST_STEPS = 10000 };
    char path[32];
    snprintf(path, sizeof path, "/proc/%d", (int)child);
    int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return;
    for (int i = 0; i < MOST_STEPS && flock(folder, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK; i++)
        usleep(STEP_US);
    close(folder);
}

/* The status that waitpid would give. */
static int status_of(const siginfo_t *change) {
    enum { DUMPED = 0x80, STOPPED = 0x7f, CONTINUED = 0xffff };
    switch (change->si_code) {
    case CLD_EXITED:
        return change->si_status << 8;
    case CLD_KILLED:
        return change->si_status;
    case CLD_DUMPED:
        return change->si_status | DUMPED;
    case CLD_CONTINUED:
        return CONTINUED;
    default:
        return change->si_status << 8 | STOPPED;
    }
}

/* As waitpid, but with the options of waitid. */
static pid_t wait_for_child(pid_t process, int *status, int options) {
    siginfo_t first = {0};
    idtype_t kind = process > 0 ? P_PID : process == -1 ? P_ALL : P_PGID;
    id_t id = process < 0 ? -(id_t)process : (id_t)(process ? process : getpgrp());
    if (waitid(kind, id, &first, options | WNOWAIT) != 0)
        return -1;
    if (first.si_code == CLD_KILLED || first.si_code == CLD_DUMPED)
        await_service_of(first.si_pid);
    if (first.si_pid && waitid(P_PID, first.si_pid, &first, options) != 0)
        return -1;
    *status = first.si_pid ? status_of(&first) : 0;
    return first.si_pid;
}

int64_t serve_wait_command(struct call *call) {
    int status, process = number_at(call, 0);
    if (process <= 0)
        return refuse(ECHILD);
    return wait_for_child(process, &status, WEXITED) < 0 ? -1 : status;
}

int64_t serve_waitpid(struct call *call) {
    int status = 0;
    int options = number_at(call, 1);
    bool as_waitid = call->request.numbers[2];
    if (!as_waitid && (options & (WEXITED | WNOWAIT)))
        return refuse(EINVAL);
    pid_t child = wait_for_child(number_at(call, 0), &status, options | (as_waitid ? 0 : WEXITED));
    return child < 0 || answer_with(call, &status, sizeof status) != 0 ? -1 : child;
}

/* 0 if there is no such process. */
static pid_t parent_of(pid_t process) {
    char path[32], text[128] = "";
    snprintf(path, sizeof path, "/proc/%d/stat", (int)process);
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return 0;
    const char *name_end = read(fd, text, sizeof text - 1) > 0 ? strrchr(text, ')') : NULL;
    close(fd);
    return name_end && strlen(name_end) > 4 ? (pid_t)strtol(name_end + 4, NULL, 10) : 0;
}

/* Every process that the program has started, however indirectly, stays below the keeper. That ends
 * with the run, but children of fork may go on. */
static bool is_own(pid_t process, pid_t keeper) {
    if (process == getpid() || is_in_family(process))
        return true;
    for (int tries = 0; keeper && tries < 2; tries++) /* A parent may end, and the keeper adopt. */
        for (pid_t above = parent_of(process); above > 1; above = parent_of(above))
            if (above == keeper || is_in_family(above))
                return true;
    return false;
}

/* Goes through the rest of a group, and sends the signal, unless it is 0, to the program's own
 * processes. Gives whether there were some, and no others. A process that ends during the search
 * has no parent, and does not count either way. */
static bool visit_group(pid_t group, pid_t keeper, int number) {
    bool has_own = false, has_other = false;
    DIR *processes = opendir("/proc");
    for (struct dirent *entry; processes && (entry = readdir(processes));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process <= 0 || process == getpid() || getpgid(process) != group)
            continue;
        if (is_own(process, keeper))
            has_own |= kill(process, number) == 0;
        else
            has_other |= getpgid(process) == group;
    }
    if (processes)
        closedir(processes);
    return has_own && !has_other;
}

/* A program with a fault must not be able to end the runner, or any other process of the user's.
 * So this takes only one that it has started, or a group that has no others. Its own group may well
 * have, and there they are passed over. */
int64_t serve_kill(struct call *call) {
    int process = number_at(call, 0), number = number_at(call, 1);
    id_t leader = process < 0 ? -(id_t)process : (id_t)process;
    pid_t keeper = call->shared->keeper;
    if (!process || process == -getpgrp()) {
        if (call->request.numbers[2] != 1 || process == -1)
            return refuse(ESRCH);
        visit_group(getpgrp(), keeper, number);
        return 1;
    }
    if (process == getpid() && !is_forked()) /* To stop it would hang the run. */
        return refuse(ESRCH);
    siginfo_t unused;
    bool may = leader > 1 &&
               (waitid(P_PID, leader, &unused, WEXITED | WNOHANG | WNOWAIT) == 0 ||
                (process < 0 ? visit_group((pid_t)leader, keeper, 0) : is_own(process, keeper)));
    return may ? kill(process, number) : refuse(ESRCH);
}
