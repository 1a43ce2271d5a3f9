#include "commands.h"

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "calls.h"
#include "handles.h"
#include "limits_of_commands.h"

#define SHELL "/bin/sh"
enum { STATUS_NOT_RUN = 127, CLOSED = -1, CLASSIC_SIGNALS = 32 };

/* A failed write must be an error for the program, and not the end of the server. */
static const int write_signals[] = {SIGPIPE, SIGXFSZ};
enum { WRITE_SIGNALS = sizeof write_signals / sizeof *write_signals };

static struct {
    char **environment;
    void (*actions[WRITE_SIGNALS])(int);
} inherited;

static volatile sig_atomic_t met_size_limit;

static void note_signal(int number) {
    met_size_limit |= number == SIGXFSZ;
}

bool has_met_size_limit(void) {
    bool met = met_size_limit;
    met_size_limit = false;
    return met;
}

void prepare_commands(char **environment) {
    inherited.environment = environment;
    for (int i = 0; i < WRITE_SIGNALS; i++)
        if ((inherited.actions[i] = signal(write_signals[i], SIG_IGN)) != SIG_IGN)
            signal(write_signals[i], note_signal);
    prepare_limits();
}

/* Makes each descriptor `fd` a copy of `sources[fd]`. The number that one needs may be the source
 * of a later one, which is then moved out of the way first. A descriptor of the caller's that the
 * program has not taken stays open, unless it has put something else at that number. */
static bool arrange_descriptors(int *sources, int count) {
    for (int fd = 0; fd < count; fd++) {
        if (sources[fd] == CLOSED && fd > STDERR_FILENO)
            continue;
        int moved = CLOSED;
        for (int later = fd + 1; later < count && sources[fd] != fd; later++) {
            if (sources[later] != fd)
                continue;
            if (moved == CLOSED && (moved = fcntl(fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)) < 0)
                return false;
            sources[later] = moved;
        }
        if (sources[fd] == CLOSED)
            close(fd);
        else if (sources[fd] == fd)
            fcntl(fd, F_SETFD, 0);
        else if (dup2(sources[fd], fd) < 0 && errno != EBADF) /* That is, above the host's limit. */
            return false;
    }
    return true;
}

/* The rest of the payload is the changes. */
static bool arrange_environment(struct call *call) {
    environ = call->request.numbers[1] ? NULL : inherited.environment;
    for (const char *change; (change = take_text(call));) {
        if (!strchr(change, '='))
            unsetenv(change);
        else if (putenv((char *)change) != 0)
            return false;
    }
    return true;
}

/* What is to be run. */
struct launch {
    struct service_program program;
    const char *path, *name;
    const char **arguments; /* For a script, there is room for one more at each end. */
    int sources[SERVICE_MOST_DESCRIPTORS], descriptors;
};

static bool arrange_signals(const struct call *call, const struct service_program *program) {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (int i = 0; i < WRITE_SIGNALS; i++)
        signal(write_signals[i], inherited.actions[i]);
    for (int number = 1; number < CLASSIC_SIGNALS; number++) {
        if (program->defaults >> number & 1)
            signal(number, SIG_DFL);
        else if (call->request.numbers[2] >> number & 1)
            signal(number, SIG_IGN);
        if (program->blocked >> number & 1)
            sigaddset(&blocked, number);
    }
    return sigprocmask(SIG_BLOCK, &blocked, NULL) == 0;
}

static bool arrange_ids(const struct service_program *program) {
    if (program->group != -1 && setpgid(0, program->group) != 0)
        return false;
    return !program->resets_ids || (setegid(getgid()) == 0 && seteuid(getuid()) == 0);
}

/* This and the next two return only if they fail. */
static void run_file(const struct launch *launch, const char *name) {
    char **environment = environ ? environ : (char *[]){NULL};
    execve(name, (char **)launch->arguments, environment);
    if (errno != ENOEXEC || !launch->program.takes_scripts)
        return;
    const char **for_shell = launch->arguments - 1;
    for_shell[0] = SHELL;
    for_shell[1] = name;
    execve(SHELL, (char **)for_shell, environment);
}

/* A file that may not be run is passed over, but is the reason if no other is found. */
static void search(const struct launch *launch) {
    bool was_denied = false;
    for (const char *folder = launch->path ? launch->path : "/bin:/usr/bin";; folder++) {
        char name[PATH_MAX + 1]; /* What is cut to this is too long for execve as well. */
        int length = (int)strcspn(folder, ":");
        snprintf(name, sizeof name, "%.*s%s%s", length, folder, length ? "/" : "", launch->name);
        run_file(launch, name);
        was_denied |= errno == EACCES;
        if (errno != EACCES && errno != ENOENT && errno != ENOTDIR)
            return;
        folder += length;
        if (!*folder)
            break;
    }
    errno = was_denied ? EACCES : errno;
}

static void become(struct call *call, struct launch *launch) {
    if (!arrange_signals(call, &launch->program) || !arrange_ids(&launch->program) ||
        !arrange_descriptors(launch->sources, launch->descriptors) || !arrange_environment(call) ||
        !apply_limits())
        return;
    if (launch->program.searches && *launch->name && !strchr(launch->name, '/'))
        search(launch);
    else
        run_file(launch, launch->name);
}

static int take_descriptors(struct call *call, struct launch *launch) {
    int64_t count = call->request.numbers[0];
    if (count <= STDERR_FILENO || count > SERVICE_MOST_DESCRIPTORS ||
        (call->size && call->payload[call->size - 1]))
        return refuse(EINVAL);
    for (int fd = 0; fd < count; fd++) {
        int32_t handle;
        if (!take_bytes(call, &handle, sizeof handle))
            return -1;
        launch->sources[fd] = handle == SERVICE_NO_HANDLE ? CLOSED : descriptor_of(handle);
        /* The library does not know that the runner was started without a standard stream. */
        if (launch->sources[fd] < 0 && (handle < SERVICE_NO_HANDLE || handle > STDERR_FILENO))
            return refuse(EBADF);
    }
    launch->descriptors = (int)count;
    return 0;
}

int64_t serve_start_command(struct call *call) {
    const char *arguments[] = {"sh", "-c", NULL, NULL};
    struct launch launch = {.program.group = -1, .name = SHELL, .arguments = arguments};
    if (take_descriptors(call, &launch) != 0 || !(arguments[2] = take_text(call)))
        return -1;
    pid_t child = fork();
    if (child)
        return child;
    become(call, &launch);
    _exit(STATUS_NOT_RUN);
}

/* The program is to be told why an exec has failed. So the child leaves that in memory which both
 * see, and the server waits until the child has either run the file or ended, as after vfork. */
static pid_t start_and_learn_error(struct call *call, struct launch *launch) {
    int *error =
        mmap(NULL, sizeof *error, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (error == MAP_FAILED)
        return -1;
    pid_t child = (pid_t)syscall(SYS_clone, CLONE_VFORK | SIGCHLD, NULL, NULL, NULL, NULL);
    if (!child) {
        become(call, launch);
        *error = errno;
        _exit(STATUS_NOT_RUN);
    }
    int reason = child < 0 ? errno : *error;
    if (child > 0 && reason)
        waitpid(child, NULL, 0);
    munmap(error, sizeof *error);
    return reason ? refuse(reason) : child;
}

int64_t serve_start_program(struct call *call) {
    struct launch launch = {0};
    if (take_descriptors(call, &launch) != 0 ||
        !take_bytes(call, &launch.program, sizeof launch.program) ||
        (launch.program.has_path && !(launch.path = take_text(call))) ||
        !(launch.name = take_text(call)))
        return -1;
    size_t count = launch.program.arguments, taken = 0;
    if (count > call->size)
        return refuse(EINVAL);
    const char **room = calloc(count + 3, sizeof *room);
    if (!room)
        return -1;
    launch.arguments = room + 1;
    while (taken < count && (launch.arguments[taken] = take_text(call)))
        taken++;
    pid_t child = taken == count ? start_and_learn_error(call, &launch) : -1;
    free(room);
    return child;
}
