#include "forks.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "family.h"
#include "handles.h"
#include "news.h"
#include "pipes.h"
#include "supervisor.h"
#include "waits.h"

static const struct forking *forking;
static struct shared *shared;
static int snapshot = -1;
static int64_t snapshot_time;
/* A child's end of a pipe. The parent's fork returns once it has had a byte from that, and its
 * vfork once that is closed. */
static int to_parent = -1;

void prepare_forks(const struct service_settings *settings, struct shared *memory) {
    shared = memory;
    forking = settings->forking && join_family(false) ? settings->forking : NULL;
}

static void close_once(int *fd) {
    if (*fd >= 0)
        close(*fd);
    *fd = -1;
}

static int describe_snapshot(struct call *call) {
    struct service_snapshot answer = {
        .age = shared->processor_time ? 0 : nanoseconds() - snapshot_time};
    snprintf(answer.path, sizeof answer.path, SERVICE_FOLDER "%d", snapshot);
    memcpy(answer.regions, forking->regions, sizeof answer.regions);
    return answer_with(call, &answer, sizeof answer);
}

int64_t serve_origin(struct call *call) {
    if (!shared->is_loading)
        return forking ? 0 : refuse(ENOSYS);
    if (describe_snapshot(call) != 0)
        return -1;
    shared->is_loading = !call->request.numbers[0];
    if (!shared->is_loading)
        close_once(&snapshot);
    return 1;
}

int64_t serve_snapshot(struct call *call) {
    if (!forking)
        return refuse(ENOSYS);
    close_once(&snapshot);
    snapshot = memfd_create("snapshot", MFD_CLOEXEC);
    snapshot_time = nanoseconds();
    return snapshot < 0 ? refuse(EAGAIN) : describe_snapshot(call);
}

/* New memory goes at the same address, so every pointer to it stays right. */
static bool stop_sharing(void) {
    struct shared old = *shared;
    if (mmap(shared, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_FIXED,
             -1, 0) == MAP_FAILED)
        return false;
    close_once(&old.runner_lock);
    *shared = (struct shared){.keeper = old.keeper,
                              .server = getpid(),
                              .is_loading = true,
                              .kept = old.kept,
                              .runner = old.runner,
                              .runner_lock = -1,
                              .processor_time = forking->prepare()};
    return true;
}

static void become_child(int pipe_end, bool is_awaited) {
    close_once(&to_parent);
    serve_files_wholly();
    if (!join_family(true) || !stop_sharing() || !open_pipes() || !renew_waits() ||
        !start_supervisor(forking, shared, pipe_end) || write(pipe_end, "", 1) != 1)
        _exit(1);
    to_parent = pipe_end;
    if (!is_awaited)
        close_once(&to_parent);
}

int64_t serve_fork(struct call *call) {
    int ends[2];
    if (snapshot < 0)
        return refuse(EINVAL);
    if (!has_room_for_child() || pipe2(ends, O_CLOEXEC) != 0) {
        close_once(&snapshot);
        return refuse(EAGAIN);
    }
    /* A signal for the child must not be noted in the memory that is still the parent's too. */
    sigset_t all, mask;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &mask);
    pid_t child = fork();
    close(ends[child != 0]);
    if (!child)
        become_child(ends[1], call->request.numbers[0]);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    call->is_from_parent = !child;
    if (!child)
        return 0;
    close_once(&snapshot);
    bool has_started = has_byte(ends[0]);
    if (has_started && call->request.numbers[0])
        has_byte(ends[0]);
    close(ends[0]);
    if (!has_started && child > 0)
        waitpid(child, NULL, 0);
    return has_started ? child : refuse(EAGAIN);
}
