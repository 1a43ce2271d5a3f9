#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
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

/* Adds to the text, and closes the pipe at its end. */
static void read_more(struct pollfd *source, char **text, size_t *length) {
    enum { CHUNK = 4096 };
    *text = resize(*text, *length + CHUNK + 1);
    ssize_t count = read(source->fd, *text + *length, CHUNK);
    *length += count > 0 ? count : 0;
    (*text)[*length] = 0;
    if (count == 0 || (count < 0 && errno != EINTR)) {
        close(source->fd);
        source->fd = -1;
    }
}

/* Reads both pipes to their ends, and closes them. False if the time ran out first. */
static bool read_both(struct ending *ending, int output, int errors, int64_t patience_ms) {
    struct pollfd pipes[] = {{.fd = output, .events = POLLIN}, {.fd = errors, .events = POLLIN}};
    char **texts[] = {&ending->output, &ending->errors};
    size_t lengths[] = {0, 0};
    int64_t deadline = milliseconds() + patience_ms, left;
    while ((pipes[0].fd >= 0 || pipes[1].fd >= 0) &&
           (left = patience_ms ? deadline - milliseconds() : INT_MAX) > 0)
        if (poll(pipes, COUNT(pipes), left < INT_MAX ? (int)left : INT_MAX) > 0)
            for (size_t i = 0; i < COUNT(pipes); i++)
                if (pipes[i].revents)
                    read_more(&pipes[i], texts[i], &lengths[i]);
    for (size_t i = 0; i < COUNT(pipes); i++)
        if (pipes[i].fd >= 0)
            close(pipes[i].fd);
    return pipes[0].fd < 0 && pipes[1].fd < 0;
}

struct ending run_to_end(char *const *command, int input, int64_t patience_ms) {
    int output[2], errors[2];
    make_pipe(output);
    make_pipe(errors);
    /* If the caller ignores SIGCHLD, the child would leave no status. */
    struct sigaction action;
    sigaction(SIGCHLD, NULL, &action);
    if (action.sa_handler == SIG_IGN)
        signal(SIGCHLD, SIG_DFL);
    pid_t child = fork_dependent();
    if (!child) {
        dup2(input < 0 ? open("/dev/null", O_RDONLY | O_CLOEXEC) : input, STDIN_FILENO);
        dup2(output[1], STDOUT_FILENO);
        dup2(errors[1], STDERR_FILENO);
        (strchr(command[0], '/') ? execv : execvp)(command[0], command);
        perror(command[0]);
        _exit(STATUS_FAILURE);
    }
    close(output[1]);
    close(errors[1]);
    struct ending ending = {0};
    ending.is_late = !read_both(&ending, output[0], errors[0], patience_ms);
    if (ending.is_late)
        kill(child, SIGKILL);
    ending.status = wait_for(child);
    sigaction(SIGCHLD, &action, NULL);
    return ending;
}

const char *reason_for(struct ending *ending) {
    enum { LONGEST = 600 };
    if (ending->is_late)
        return "it does not answer";
    char *text = ending->errors;
    size_t length = strnlen(text, LONGEST);
    while (length && text[length - 1] == '\n')
        length--;
    text[length] = 0;
    for (char *end = text; (end = strchr(end, '\n'));)
        *end = ' ';
    return length                        ? text
           : WIFSIGNALED(ending->status) ? strsignal(WTERMSIG(ending->status))
                                         : "it gives no reason";
}

void free_ending(struct ending *ending) {
    free(ending->output);
    free(ending->errors);
}

char *output_of(char *const *command, int input) {
    struct ending ending = run_to_end(command, input, 0);
    free(ending.errors);
    if (!ending.status)
        return ending.output;
    free(ending.output);
    return NULL;
}
