#include "supervisor.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "family.h"
#include "handles.h"
#include "host/common/support.h"
#include "news.h"
#include "pipes.h"

enum { CLASSIC_SIGNALS = 32, READER_PATIENCE_MS = 10000 };

/* Memory that the server and the supervisor both see. */
static struct {
    atomic_bool has_own_errors, has_ended;
    int exit_status, signal_number;
} * child;
static const struct shared *shared;
static int reports = -1, lifeline = -1;

int reports_of_supervisor(void) {
    return reports;
}

/* The other end is closed by the server's death or exec, which may have come already. */
static bool die_with_server(int pipe_end) {
    return signal_at_end(pipe_end, -getpgrp(), SIGKILL) &&
           poll(&(struct pollfd){pipe_end, POLLIN, 0}, 1, 0) == 0;
}

/* It keeps the pipes of the exchange open. If the server is killed in a call, the emulator then
 * waits for its own end, and the program does not run on. */
static _Noreturn void become_supervisor(const struct forking *forking, int errors, int life) {
    close(reports);
    close(lifeline);
    close_all_handles();
    dup2(errors, STDERR_FILENO);
    close(errors);
    fcntl(SERVICE_FOLDER_DESCRIPTOR, F_SETFD, 0);
    for (int number = 1; number < CLASSIC_SIGNALS; number++)
        signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    if (die_with_server(life))
        forking->supervise();
    _exit(STATUS_FAILURE);
}

/* The program is not to hear of the end of that child. */
static bool has_succeeded(pid_t between) {
    int status = -1;
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, SIGCHLD);
    waitpid(between, &status, 0);
    sigtimedwait(&only, NULL, &(struct timespec){0, 0});
    return status == 0;
}

bool start_supervisor(const struct forking *forking, struct shared *memory, int unwanted) {
    int errors[2], life[2];
    if (is_forked()) { /* These are the parent's. */
        close(reports);
        close(lifeline);
    }
    shared = memory;
    child = mmap(NULL, sizeof *child, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (child == MAP_FAILED || !open_own_folder() || pipe2(errors, O_CLOEXEC) != 0 ||
        pipe2(life, O_CLOEXEC) != 0)
        return false;
    reports = errors[0];
    lifeline = life[1];
    fcntl(reports, F_SETFL, O_NONBLOCK);
    pid_t between = fork();
    if (!between) {
        close(unwanted);
        pid_t supervisor = setsid() < 0 ? -1 : fork();
        if (!supervisor)
            become_supervisor(forking, errors[1], life[0]);
        _exit(supervisor < 0);
    }
    close(errors[1]);
    close(life[0]);
    return between > 0 && has_succeeded(between);
}

/* On Linux a crash prints nothing, so a parent may wait for it before it reads a full pipe. */
static void pass_on(int fd, const char *bytes, ssize_t size) {
    static bool is_stuck;
    while (fd >= 0 && size > 0) {
        int ready = poll(&(struct pollfd){fd, POLLOUT, 0}, 1, is_stuck ? 0 : READER_PATIENCE_MS);
        if ((is_stuck = !ready))
            return;
        ssize_t count = ready > 0 ? write(fd, bytes, size) : -1;
        if (count < 0 && errno != EAGAIN && errno != EINTR)
            return;
        bytes += count > 0 ? count : 0;
        size -= count > 0 ? count : 0;
    }
}

void attend_supervisor(void) {
    if (!is_forked())
        return;
    char bytes[PIPE_BUF];
    int errors = handle_at(STDERR_FILENO);
    child->has_own_errors = errors != STDERR_FILENO;
    ssize_t count;
    while ((count = read(reports, bytes, sizeof bytes)) > 0)
        pass_on(errors, bytes, count);
    if (count < 0)
        return;
    if (!child->has_ended)
        note_lost_child(getpid(), STATUS_FAILURE, "its supervisor was killed");
    else if (!child->signal_number)
        _exit(child->exit_status);
    end_by_signal(child->has_ended ? child->signal_number : SIGKILL);
}

pid_t child_id(void) {
    return shared->server;
}

bool child_has_own_errors(void) {
    return child && child->has_own_errors;
}

/* A server that is in a call, or has been stopped, might never see the end of the pipe. */
void end_child(int exit_status, int signal_number) {
    if (shared->is_loading)
        note_lost_child(shared->server, STATUS_FAILURE, "it has ended in its start-up code");
    child->exit_status = exit_status;
    child->signal_number = signal_number;
    child->has_ended = true;
    if (signal_number)
        kill(shared->server, shared->call ? SIGKILL : SIGCONT);
    _exit(0);
}

void lose_child(int status, const char *reason) {
    note_lost_child(shared->server, status, reason);
    end_child(0, SIGKILL);
}
