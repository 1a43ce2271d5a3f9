#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

static bool can_run(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

static char *find_one(const char *name) {
    if (strchr(name, '/'))
        return can_run(name) ? text_of("%s", name) : NULL;
    const char *folders = getenv("PATH");
    for (folders = folders ? folders : "/usr/local/bin:/usr/bin:/bin";; folders++) {
        int length = (int)strcspn(folders, ":");
        char *path = text_of("%.*s/%s", length ? length : 1, length ? folders : ".", name);
        if (can_run(path))
            return path;
        free(path);
        folders += length;
        if (!*folders)
            return NULL;
    }
}

char *find_program(const char *const *names) {
    char *path = NULL;
    while (*names && !path)
        path = find_one(*names++);
    return path;
}

pid_t fork_dependent(void) {
    pid_t parent = getpid(), child = fork();
    if (child < 0)
        fail("cannot start a process: %s", strerror(errno));
#ifdef __linux__
    if (!child)
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (!child && getppid() != parent)
        _exit(STATUS_FAILURE);
    return child;
}

int wait_for(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            fail("lost track of process %ld: %s", (long)child, strerror(errno));
    return status;
}

void keep_on_exec(int fd, bool keep) {
    fcntl(fd, F_SETFD, keep ? 0 : FD_CLOEXEC);
}

static void check_pair(int result, const int ends[2]) {
    if (result != 0)
        fail("cannot make a pipe: %s", strerror(errno));
    keep_on_exec(ends[0], false);
    keep_on_exec(ends[1], false);
}

void make_pipe(int ends[2]) {
    check_pair(pipe(ends), ends);
}

void make_socket_pair(int ends[2]) {
    check_pair(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), ends);
}

char *output_of(char *const *command) {
    return output_for_input(command, -1);
}

char *output_for_input(char *const *command, int input) {
    enum { CHUNK = 4096 };
    int ends[2];
    make_pipe(ends);
    pid_t child = fork_dependent();
    if (!child) {
        int nothing = open("/dev/null", O_RDWR);
        dup2(input < 0 ? nothing : input, STDIN_FILENO);
        dup2(ends[1], STDOUT_FILENO);
        dup2(nothing, STDERR_FILENO);
        execv(command[0], command);
        _exit(STATUS_FAILURE);
    }
    close(ends[1]);
    char *text = NULL;
    size_t length = 0;
    for (ssize_t count = 1; count > 0 || (count < 0 && errno == EINTR);) {
        text = resize(text, length + CHUNK + 1);
        count = read(ends[0], text + length, CHUNK);
        length += count > 0 ? count : 0;
    }
    text[length] = 0;
    close(ends[0]);
    if (wait_for(child) == 0)
        return text;
    free(text);
    return NULL;
}
