/* The requests that start a command. */
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "family.h"
#include "handlers.h"
#include "handles.h"
#include "host/common/support.h"
#include "launch.h"
#include "news.h"
#include "supervisor.h"
#include "waits.h"

enum { STATUS_NOT_RUN = 127 };

static int take_descriptors(struct call *call, struct launch *launch) {
    int64_t count = call->request.numbers[0];
    if (count <= STDERR_FILENO || count > SERVICE_MOST_DESCRIPTORS ||
        (call->size && call->payload[call->size - 1]))
        return refuse(EINVAL);
    for (int fd = 0; fd < count; fd++) {
        int32_t handle;
        if (!take_bytes(call, &handle, sizeof handle))
            return -1;
        if (handle <= SERVICE_FIRST_OPENING &&
            (uint32_t)(SERVICE_FIRST_OPENING - handle) < launch->opening_count) {
            launch->sources[fd] = handle;
            continue;
        }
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

/* A child of fork keeps its id across an exec, so its server makes a real one. If that failed, the
 * server would be left with the command's descriptors and settings. So there is a trial first, in
 * a process that is stopped once the file is loaded, before it has run. It returns only if it
 * fails.
 */
static int replace_server(struct call *call, struct launch *launch) {
    struct launch trial = *launch;
    trial.descriptors = 0;
    trial.is_trial = true;
    open_gate(&trial);
    pid_t child = trial.gate ? start_and_learn_error(call, &trial) : refuse(EMFILE);
    close_gate(&trial);
    if (child < 0)
        return -1;
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    launch->pending = give_up_signals();
    become(call, launch);
    note_lost_child(getpid(), STATUS_FAILURE, "its exec has failed too late to be undone");
    _exit(STATUS_NOT_RUN);
}

static int64_t start_program(struct call *call, struct launch *launch, enum service_manner manner) {
    if (take_descriptors(call, launch) != 0 ||
        !take_bytes(call, &launch->program, sizeof launch->program) ||
        (launch->program.has_path && !(launch->path = take_text(call))) ||
        !(launch->name = take_text(call)))
        return -1;
    size_t count = launch->program.arguments, taken = 0;
    if (count > call->size)
        return refuse(EINVAL);
    const char **room = calloc(count + 3, sizeof *room);
    if (!room)
        return -1;
    launch->arguments = room + 1;
    while (taken < count && (launch->arguments[taken] = take_text(call)))
        taken++;
    if (manner == SERVICE_WAITS && taken == count)
        open_gate(launch);
    pid_t child = taken < count                ? -1
                  : manner == SERVICE_REPLACES ? replace_server(call, launch)
                                               : start_and_learn_error(call, launch);
    close_gate(launch);
    free(room);
    return child;
}

int64_t serve_start_program(struct call *call) {
    return start_program(call, &(struct launch){0}, SERVICE_RUNS);
}

static struct itimerval alarm_for_exec;

/* It is rounded up, since 0 is no alarm. */
static struct timeval time_of(uint64_t nanoseconds) {
    uint64_t microseconds = (nanoseconds + 999) / 1000;
    return (struct timeval){(time_t)(microseconds / 1000000), (long)(microseconds % 1000000)};
}

int64_t serve_pass_alarm(struct call *call) {
    struct service_alarm given;
    if (!take_bytes(call, &given, sizeof given))
        return -1;
    alarm_for_exec = (struct itimerval){time_of(given.period), time_of(given.left)};
    return 0;
}

int64_t serve_spawn(struct call *call) {
    struct service_spawn spawn;
    struct service_opening opening;
    if (!take_bytes(call, &spawn, sizeof spawn))
        return -1;
    struct launch launch = {.openings = *call, .opening_count = spawn.openings};
    for (uint32_t i = 0; i < spawn.openings; i++)
        if (!take_bytes(call, &opening, sizeof opening) || !take_text(call))
            return -1;
    if (spawn.manner == SERVICE_RUNS)
        return start_program(call, &launch, SERVICE_RUNS);
    if (spawn.manner != SERVICE_WAITS && (spawn.manner != SERVICE_REPLACES || !is_forked()))
        return refuse(EINVAL);
    launch.alarm = alarm_for_exec;
    int64_t child = start_program(call, &launch, spawn.manner);
    if (child > 0) {
        stop_attending(); /* The program's handlers are gone. */
        call->shared->has_made_exec = true;
    }
    return child;
}
