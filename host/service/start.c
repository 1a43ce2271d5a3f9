/* Starts and stops the service's two processes: the keeper, and the server below it. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "call.h"
#include "family.h"
#include "handles.h"
#include "keeper.h"
#include "pipes.h"
#include "server.h"

static pid_t keeper;
static int control = -1, keeper_status;
static struct shared *shared;

/* What the server tells the runner once it is ready. */
struct greeting {
    int error;
    char process[16]; /* Its name in /proc, which in a container need not be its own id. */
};

/* One whose number the service needs for itself is moved out of the way. A child of fork needs the
 * folder's too. */
static void take_inherited(const struct service_settings *settings) {
    int last_fixed = settings->forking ? SERVICE_FOLDER_DESCRIPTOR : SERVICE_REQUESTS;
    for (size_t i = 0; i < settings->inherited.count; i++) {
        int number = settings->inherited.numbers[i], fd = number;
        if (fd >= SERVICE_ENVIRONMENT && fd <= last_fixed)
            fd = fcntl(number, F_DUPFD_CLOEXEC, last_fixed + 1);
        add_inherited(number, fd);
    }
}

static _Noreturn void become_server(const struct service_settings *settings, int to_runner) {
    struct greeting greeting = {0};
    take_inherited(settings);
    bool ready = move_descriptor(settings->environment_file, SERVICE_ENVIRONMENT, O_CLOEXEC) &&
                 open_pipes() && (!settings->forking || open_own_folder()) &&
                 readlink("/proc/self", greeting.process, sizeof greeting.process - 1) > 0;
    shared->keeper = strtol(greeting.process, NULL, 10) == getpid() ? getppid() : 0;
    greeting.error = ready ? 0 : errno;
    shared->server = getpid();
    if (write(to_runner, &greeting, sizeof greeting) < 0 || !ready)
        _exit(1);
    close(to_runner);
    serve(settings, shared);
}

static bool open_folder(void) {
    struct greeting greeting = {.error = EAGAIN}; /* If none comes, a fork has failed. */
    char path[32];
    while (read(control, &greeting, sizeof greeting) < 0 && errno == EINTR) {
    }
    errno = greeting.error;
    if (errno)
        return false;
    snprintf(path, sizeof path, "/proc/%s/fd", greeting.process);
    return move_descriptor(open(path, O_RDONLY | O_DIRECTORY), SERVICE_FOLDER_DESCRIPTOR, 0);
}

bool can_have_service(void) {
    return access("/proc/self/fd", F_OK) == 0 && access("/dev/fd/0", F_OK) == 0;
}

bool start_service(const struct service_settings *settings) {
    int ends[2];
    shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
        (settings->forking && !found_family()))
        return false;
    shared->runner = getpid();
    shared->caller = getppid();
    shared->processor_time = settings->processor_time;
    /* The service holds this for as long as it lives: see await_service_of in children.c. */
    shared->runner_lock = open("/proc/self", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    flock(shared->runner_lock, LOCK_SH | LOCK_NB);
    keeper = fork();
    if (!keeper) {
        close(ends[0]);
        become_keeper(ends[1], settings->detached, settings->inherited);
        become_server(settings, ends[1]);
    }
    close(shared->runner_lock);
    close(ends[1]);
    control = ends[0];
    return keeper > 0 && open_folder();
}

void tell_service_of_emulator(pid_t emulator) {
    if (shared)
        shared->emulator = emulator;
}

const char *call_in_service(void) {
    return shared ? name_of_call(shared->call) : NULL;
}

bool has_made_exec(void) {
    return shared && shared->has_made_exec;
}

bool pass_signal_on(int number, pid_t sender) {
    return keeper > 0 && (shared->kept >> number & 1) &&
           sigqueue(shared->server, number, (union sigval){.sival_int = sender}) == 0;
}

bool is_signal_waiting(int number) {
    return shared->pending >> number & 1;
}

bool service_has_ended(void) {
    if (keeper > 0 && waitpid(keeper, &keeper_status, WNOHANG) == keeper)
        keeper = 0;
    return control >= 0 && !keeper;
}

int stop_service(bool spare_commands) {
    if (control >= 0) /* Otherwise this is the supervisor of a child. */
        note_end_of_run();
    if (keeper > 0) {
        if (spare_commands)
            send(control, "", 1, MSG_NOSIGNAL);
        shutdown(control, SHUT_WR);
        while (waitpid(keeper, &keeper_status, 0) < 0 && errno == EINTR) {
        }
        keeper = 0;
    }
    return WIFSIGNALED(keeper_status) ? WTERMSIG(keeper_status) : WEXITSTATUS(keeper_status);
}

pid_t fork_kept(int *to_keeper) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return -1;
    pid_t child = fork();
    close(ends[child ? 1 : 0]);
    *to_keeper = ends[0];
    if (!child)
        become_keeper(ends[1], false, (struct inherited){0});
    return child;
}
