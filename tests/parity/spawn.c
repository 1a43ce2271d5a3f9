// posix_spawn with its actions and attributes, waitpid, and kill of a child.
// needs: service
// env: KEPT=kept
#define _GNU_SOURCE
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "put.h"

static posix_spawn_file_actions_t actions;
static posix_spawnattr_t attributes;

static pid_t start(const char *name, char *script, char **environment) {
    pid_t child = 0;
    fflush(stdout);
    errno = posix_spawnp(&child, name, &actions, &attributes,
                         (char *[]){"zero", "-c", script, NULL}, environment);
    if (errno)
        printf("%s: %s\n", name, errno_name());
    posix_spawn_file_actions_destroy(&actions);
    posix_spawn_file_actions_init(&actions);
    return child;
}

static void await(pid_t child, int options) {
    int status = 0;
    if (child && waitpid(child, &status, options) == child)
        printf("exit %d, killed %d, stopped %d\n", WIFEXITED(status) ? WEXITSTATUS(status) : -1,
               WIFSIGNALED(status) && WTERMSIG(status) == SIGUSR1,
               WIFSTOPPED(status) && WSTOPSIG(status) == SIGSTOP);
}

static void redirect(void) {
    int ends[2];
    char text[16] = "";
    pipe2(ends, O_CLOEXEC);
    posix_spawn_file_actions_adddup2(&actions, ends[1], 1);
    posix_spawn_file_actions_addopen(&actions, 9, "made", O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, 9, 2);
    posix_spawn_file_actions_addclose(&actions, 0);
    await(start("sh", "echo out; echo nine >&9; echo two >&2; test -e /dev/fd/0", environ), 0);
    close(ends[1]);
    SHOW(read(ends[0], text, sizeof text));
    SHOW(read(ends[0], text, sizeof text));
    SHOW(dup(0));
    posix_spawn_file_actions_adddup2(&actions, 40, 1);
    start("sh", "echo never", environ);
    posix_spawn_file_actions_addopen(&actions, 0, "missing", O_RDONLY, 0);
    start("sh", "echo never", environ);
    SHOW(posix_spawn_file_actions_addclose(&actions, -1) == EBADF);
}

static void send_signals(void) {
    pid_t child = start("sh", "exec sleep 100", environ);
    SHOW(waitpid(child, NULL, WNOHANG));
    SHOW(kill(child, 0) + kill(child, SIGSTOP));
    await(child, WUNTRACED);
    SHOW(kill(child, SIGCONT) + kill(child, SIGUSR1));
    await(child, 0);
    signal(SIGUSR1, SIG_IGN);
    await(start("sh", "kill -USR1 $$", environ), 0);
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    posix_spawnattr_setsigdefault(&attributes, &set);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);
    child = start("sh", "exec sleep 100", environ);
    SHOW(kill(-child, SIGUSR1));
    await(child, 0);
}

int main(void) {
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    setenv("ADDED", "added", 1);
    await(start("sh", "echo $0 $KEPT $ADDED; exit 3", environ), 0);
    await(start("sh", "echo $KEPT $ONLY", (char *[]){"ONLY=only", "PATH=/nowhere", NULL}), 0);
    start("no such program", "", environ);
    put("plain", "");
    start("./plain", "", environ);
    redirect();
    send_signals();
    SHOW(wait(NULL));
}
