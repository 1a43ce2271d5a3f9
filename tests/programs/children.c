/* What a program and its children do to each other's locks and lives. It runs natively too. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static int open_lock(void) {
    return open("lock", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
}

/* The many files take a while to close. */
static void restart(void) {
    for (int i = 0; i < 200; i++)
        open("/dev/null", O_RDONLY | O_CLOEXEC);
    int lock = open_lock();
    flock(lock, LOCK_EX);
    execlp("no such program", "", (char *)NULL);
    printf("%d %d\n", errno == ENOENT, (int)write(lock, "x", 1));
    fflush(stdout);
    execlp("flock", "flock", "-n", "lock", "echo", "taken", (char *)NULL);
}

static void spawn_with_open(void) {
    posix_spawn_file_actions_t actions;
    pid_t child;
    printf("%d ", lockf(open_lock(), F_TLOCK, 0));
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, "lock", O_RDONLY, 0);
    printf("%d ", posix_spawnp(&child, "cat", &actions, NULL, (char *[]){"cat", NULL}, environ));
    wait(NULL);
    posix_spawn_file_actions_addopen(&actions, 5, "absent", O_RDONLY, 0);
    printf("%d ", posix_spawnp(&child, "cat", &actions, NULL, (char *[]){"cat", NULL}, environ));
    printf("%d\n", !system("python3 -c \"import fcntl; fcntl.lockf(open('lock', 'r+'), 6)\" 2>&-"));
}

/* The pipe ends only when the process that the shell has left behind does. */
static void kill_orphan(int by_group) {
    char *words[] = {"sh", "-c", "sleep 600 & echo $!", NULL}, line[16] = "";
    posix_spawnattr_t settings;
    posix_spawn_file_actions_t actions;
    pid_t child;
    int ends[2];
    pipe2(ends, O_CLOEXEC);
    posix_spawnattr_init(&settings);
    posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETPGROUP);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], 1);
    posix_spawnp(&child, "sh", &actions, &settings, words, environ);
    close(ends[1]);
    waitpid(child, NULL, 0);
    read(ends[0], line, sizeof line - 1);
    printf("%d ", kill(by_group ? -child : (pid_t)strtol(line, NULL, 10), SIGKILL));
    printf("%d\n", (int)read(ends[0], line, 1));
}

static int hold_lock(void) {
    flock(open_lock(), LOCK_EX);
    write(1, "", 1);
    return (int)sleep(600);
}

static void kill_holders(char **command) {
    int lock = open_lock(), held = 0;
    for (int i = 0; i < 20; i++) {
        posix_spawn_file_actions_t actions;
        pid_t child;
        int ends[2];
        pipe2(ends, O_CLOEXEC);
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], 1);
        posix_spawn(&child, command[0], &actions, NULL, command, environ);
        close(ends[1]);
        held += read(ends[0], &(char){0}, 1) != 1;
        kill(child, SIGKILL);
        waitpid(i % 2 ? child : -1, NULL, 0);
        held += flock(lock, LOCK_EX | LOCK_NB) != 0;
        flock(lock, LOCK_UN);
        close(ends[0]);
    }
    printf("%d\n", held);
}

int main(int argc, char **argv) {
    const char *way = argc > 1 ? argv[1] : "";
    if (strcmp(way, "restart") == 0)
        restart();
    else if (strcmp(way, "spawn") == 0)
        spawn_with_open();
    else if (strcmp(way, "group") == 0 || strcmp(way, "orphan") == 0)
        kill_orphan(*way == 'g');
    else if (strcmp(way, "hold") == 0)
        return hold_lock();
    else if (strcmp(way, "killed") == 0)
        kill_holders(argv + 2);
    else
        printf("%d\n", kill((pid_t)strtol(way, NULL, 10), 0));
    return 0;
}
