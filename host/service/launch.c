#include "launch.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "handles.h"
#include "limits_of_commands.h"
#include "news.h"
#include "numbers.h"
#include "pipes.h"
#include "service.h"

enum { CLASSIC_SIGNALS = 32 };

/* A failed write must be an error for the program, and not the end of the server. */
static const int write_signals[] = {SIGPIPE, SIGXFSZ};
enum { WRITE_SIGNALS = sizeof write_signals / sizeof *write_signals };

static struct {
    char **environment;
    void (*actions[WRITE_SIGNALS])(int);
} inherited;

static volatile sig_atomic_t met_size_limit;

/* Only a program that has forked says whether it wants these from others. */
static void note_signal(int number, siginfo_t *about, void *context) {
    (void)context;
    if (about->si_pid != getpid() && offspring() && offspring()->count)
        take_write_signal(number, about);
    else
        met_size_limit |= number == SIGXFSZ;
}

bool has_met_size_limit(void) {
    bool met = met_size_limit;
    met_size_limit = false;
    return met;
}

void prepare_commands(char **environment) {
    struct sigaction action = {.sa_sigaction = note_signal, .sa_flags = SA_SIGINFO | SA_RESTART};
    inherited.environment = environment;
    for (int i = 0; i < WRITE_SIGNALS; i++)
        if ((inherited.actions[i] = signal(write_signals[i], SIG_IGN)) != SIG_IGN)
            sigaction(write_signals[i], &action, NULL);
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

static bool open_files(struct launch *launch) {
    for (int i = 0; i < (int)launch->opening_count; i++) {
        struct service_opening opening;
        char room[REAL_NAME_SIZE];
        take_bytes(&launch->openings, &opening, sizeof opening);
        const char *name = real_name(take_text(&launch->openings), room);
        int fd =
            name ? open(name, open_flags_for_host(opening.flags) | O_CLOEXEC, opening.mode) : -1;
        if (fd < 0)
            return false;
        for (int number = 0; number < launch->descriptors; number++)
            if (launch->sources[number] == SERVICE_FIRST_OPENING - i)
                launch->sources[number] = fd;
    }
    return true;
}

/* Only an exec shows whether a file can be run, and by then it is running. So the exec itself is
 * made to stop it. The child holds the only writing end of a pipe, which the exec closes. Linux
 * then signals the owner of the reading end, and here that is the child, with SIGSTOP. If any of
 * this fails, the child merely does not stop. */
void open_gate(struct launch *launch) {
    int ends[2];
    if (pipe(ends) != 0)
        return;
    int gate = fcntl(ends[0], F_DUPFD_CLOEXEC, launch->descriptors);
    launch->gate = gate < 0 ? 0 : gate;
    close(ends[0]);
    close(ends[1]);
}

static bool stop_at_exec(int gate) {
    char path[32];
    snprintf(path, sizeof path, "/proc/self/fd/%d", gate);
    return open(path, O_WRONLY | O_CLOEXEC) >= 0 && signal_at_end(gate, getpid(), SIGSTOP);
}

/* Once the pipe shows its end, the signal has been sent, and SIGCONT cannot overtake it. */
void close_gate(const struct launch *launch) {
    if (!launch->gate)
        return;
    int reason = errno;
    has_byte(launch->gate);
    close(launch->gate);
    errno = reason;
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

/* This and the next return only if they fail. */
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

void become(struct call *call, struct launch *launch) {
    if (!arrange_signals(call, &launch->program) || !arrange_ids(&launch->program) ||
        !open_files(launch) || !arrange_descriptors(launch->sources, launch->descriptors) ||
        !arrange_environment(call))
        return;
    bool stops = launch->gate && stop_at_exec(launch->gate);
    if (launch->is_trial &&
        (!stops || prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != call->shared->server))
        return;
    for (int number = 1; number < CLASSIC_SIGNALS; number++)
        if (launch->pending >> number & 1)
            kill(getpid(), number);
    setitimer(ITIMER_REAL, &launch->alarm, NULL);
    if (!apply_limits())
        return;
    if (launch->program.searches && *launch->name && !strchr(launch->name, '/'))
        search(launch);
    else
        run_file(launch, launch->name);
}
