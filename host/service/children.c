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

#include "handlers.h"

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

/* As waitpid. */
static pid_t wait_for_child(pid_t process, int *status, int options) {
    siginfo_t first = {0};
    idtype_t kind = process > 0 ? P_PID : process == -1 ? P_ALL : P_PGID;
    id_t id = process < 0 ? -(id_t)process : (id_t)(process ? process : getpgrp());
    waitid(kind, id, &first, options | WEXITED | WNOWAIT);
    if (first.si_code == CLD_KILLED || first.si_code == CLD_DUMPED)
        await_service_of(first.si_pid);
    return waitpid(first.si_pid ? first.si_pid : process, status, options);
}

int64_t serve_wait_command(struct call *call) {
    int status, process = number_at(call, 0);
    if (process <= 0)
        return refuse(ECHILD);
    return wait_for_child(process, &status, 0) < 0 ? -1 : status;
}

int64_t serve_waitpid(struct call *call) {
    int status = 0;
    pid_t child = wait_for_child(number_at(call, 0), &status, number_at(call, 1));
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

/* Every process that the program has started, however indirectly, stays below the keeper. */
static bool is_descendant(pid_t process, pid_t keeper) {
    if (process == getpid())
        return false;
    for (int tries = 0; tries < 2; tries++) /* A parent may end on the way, and the keeper adopt. */
        for (pid_t above = parent_of(process); above > 1; above = parent_of(above))
            if (above == keeper)
                return true;
    return false;
}

/* A process that ends during the search has no parent, and does not count either way. */
static bool is_own_group(pid_t group, pid_t keeper) {
    bool has_own = false, has_other = false;
    DIR *processes = opendir("/proc");
    for (struct dirent *entry; processes && !has_other && (entry = readdir(processes));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process <= 0 || getpgid(process) != group)
            continue;
        bool is_own = is_descendant(process, keeper);
        has_own |= is_own;
        has_other = !is_own && getpgid(process) == group;
    }
    if (processes)
        closedir(processes);
    return has_own && !has_other;
}

/* A program with a fault must not be able to end the runner, or any other process of the user's.
 * So this takes only one that it has started, or a group that has no others. */
int64_t serve_kill(struct call *call) {
    int process = number_at(call, 0);
    id_t leader = process < 0 ? -(id_t)process : (id_t)process;
    pid_t keeper = call->shared->keeper;
    siginfo_t unused;
    bool is_own = leader > 1 && (waitid(P_PID, leader, &unused, WEXITED | WNOHANG | WNOWAIT) == 0 ||
                                 (keeper && (process < 0 ? is_own_group((pid_t)leader, keeper)
                                                         : is_descendant(process, keeper))));
    return is_own ? kill(process, number_at(call, 1)) : refuse(ESRCH);
}
