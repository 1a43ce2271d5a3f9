#include "commands.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "calls.h"
#include "handles.h"

enum { STATUS_NOT_RUN = 127, CLOSED = -1, CLASSIC_SIGNALS = 32 };

/* A failed write must be an error for the program, and not the end of the server. */
static const int write_signals[] = {SIGPIPE, SIGXFSZ};
enum { WRITE_SIGNALS = sizeof write_signals / sizeof *write_signals };

static struct {
    char **environment;
    struct rlimit open_files;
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
    /* The server's own descriptors should not count against the program's. */
    getrlimit(RLIMIT_NOFILE, &inherited.open_files);
    rlim_t most = inherited.open_files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){most, most});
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

static _Noreturn void become_command(struct call *call, const char *text, int *sources, int count) {
    for (int i = 0; i < WRITE_SIGNALS; i++)
        signal(write_signals[i], inherited.actions[i]);
    for (int number = 1; number < CLASSIC_SIGNALS; number++)
        if (call->request.numbers[2] >> number & 1)
            signal(number, SIG_IGN);
    if (arrange_descriptors(sources, count) && arrange_environment(call) &&
        setrlimit(RLIMIT_NOFILE, &inherited.open_files) == 0)
        execl("/bin/sh", "sh", "-c", text, (char *)NULL);
    _exit(STATUS_NOT_RUN);
}

int64_t serve_start_command(struct call *call) {
    static int sources[SERVICE_MOST_DESCRIPTORS];
    int64_t count = call->request.numbers[0];
    if (count <= STDERR_FILENO || count > SERVICE_MOST_DESCRIPTORS)
        return refuse(EINVAL);
    for (int fd = 0; fd < count; fd++) {
        int32_t handle;
        if (!take_bytes(call, &handle, sizeof handle))
            return -1;
        sources[fd] = handle == SERVICE_NO_HANDLE ? CLOSED : descriptor_of(handle);
        /* The library does not know that the runner was started without a standard stream. */
        if (sources[fd] < 0 && (handle < SERVICE_NO_HANDLE || handle > STDERR_FILENO))
            return refuse(EBADF);
    }
    const char *text = take_text(call);
    if (!text || (call->size && call->payload[call->size - 1]))
        return refuse(EINVAL);
    pid_t child = fork();
    if (!child)
        become_command(call, text, sources, (int)count);
    return child;
}

int64_t serve_wait_command(struct call *call) {
    int status, process = number_at(call, 0);
    if (process <= 0)
        return refuse(ECHILD);
    return waitpid(process, &status, 0) < 0 ? -1 : status;
}
