#include "relay.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/service/service.h"
#include "outputs.h"

static void open_relay(struct relay *relay) {
    int ends[2];
    make_pipe(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    relay->busy =
        mmap(NULL, sizeof *relay->busy, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (relay->busy == MAP_FAILED)
        fail("out of memory");
    relay->from = ends[0];
    relay->emulator_end = ends[1];
}

/* QEMU opens standard error again, for the tap. With a named pipe that would wait for a reader,
 * which may have gone for good. A pipe that has no name is on the same device as any other. */
static bool can_be_tapped(const struct stat *status) {
    int ends[2];
    struct stat nameless;
    make_pipe(ends);
    bool is_nameless = fstat(ends[0], &nameless) == 0 && status->st_dev == nameless.st_dev;
    close(ends[0]);
    close(ends[1]);
    return S_ISFIFO(status->st_mode) && is_nameless && access("/dev/fd/2", W_OK) == 0;
}

static bool has_size_limit(void) {
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

/* If the caller has left a pipe non-blocking, the program would lose output where a relay waits. */
static bool can_go_straight(int fd, const struct stat *status) {
    return !(fcntl(fd, F_GETFL) & O_NONBLOCK) && (fd == STDOUT_FILENO || can_be_tapped(status));
}

static bool stream_needs_relay(int fd, const struct stat *status, bool program_sees_pipes) {
    bool is_file = S_ISREG(status->st_mode);
    if (is_file && fd == STDERR_FILENO)
        return true;
    bool may_fail =
        S_ISFIFO(status->st_mode) || S_ISSOCK(status->st_mode) || (is_file && has_size_limit());
    return may_fail && (!program_sees_pipes || !can_go_straight(fd, status));
}

/* A terminal must stay one for the streams that share it, so a port writes to it directly. It is
 * opened again, since QEMU changes the flags. */
static bool port_needs_relay(struct relay *relay) {
    const char *terminal = relay->to < 0 ? NULL : ttyname(relay->to);
    if (terminal)
        relay->emulator_end = open(terminal, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    return relay->to >= 0 && relay->emulator_end < 0;
}

static struct relay *find_relay(struct relay relays[RELAYS], const struct stat places[RELAYS],
                                const struct stat *place) {
    for (int i = 0; i < RELAYS; i++)
        if (relays[i].from >= 0 && is_same_file(&places[i], place))
            return &relays[i];
    return NULL;
}

void open_relays(struct relay relays[RELAYS], bool program_sees_pipes,
                 const int ports[PORT_RELAYS]) {
    struct stat places[RELAYS] = {{0}};
    bool needed[RELAYS];
    for (int i = 0; i < RELAYS; i++) {
        int to = i < STREAM_RELAYS ? STDOUT_FILENO + i : ports[i - STREAM_RELAYS];
        relays[i] = (struct relay){.from = -1, .to = to, .emulator_end = -1};
        relays[i].to_file = to >= 0 && fstat(to, &places[i]) == 0 && S_ISREG(places[i].st_mode);
        needed[i] = i < STREAM_RELAYS ? stream_needs_relay(to, &places[i], program_sees_pipes)
                                      : port_needs_relay(&relays[i]);
    }
    for (int i = 0; i < STREAM_RELAYS; i++)
        for (int port = STREAM_RELAYS; port < RELAYS; port++)
            needed[i] |= needed[port] && is_same_file(&places[i], &places[port]);
    /* The tap and drop_chatter need standard error to have its own. */
    if (needed[1])
        open_relay(&relays[1]);
    for (int i = 0; i < RELAYS; i++) {
        if (relays[i].emulator_end >= 0)
            continue;
        const struct relay *shared = find_relay(relays, places, &places[i]);
        if (shared)
            relays[i].emulator_end = fcntl(shared->emulator_end, F_DUPFD_CLOEXEC, 0);
        else if (needed[i])
            open_relay(&relays[i]);
    }
}

void redirect_to_relays(const struct relay relays[RELAYS]) {
    for (int i = 0; i < RELAYS; i++)
        if (relays[i].emulator_end >= 0)
            dup2(relays[i].emulator_end, relays[i].to);
}

void close_emulator_ends(struct relay relays[RELAYS]) {
    for (int i = 0; i < RELAYS; i++)
        if (relays[i].emulator_end >= 0)
            close(relays[i].emulator_end);
}

void make_ports_wait(const struct relay relays[RELAYS]) {
    for (int i = STREAM_RELAYS; i < RELAYS; i++)
        if (relays[i].emulator_end >= 0)
            fcntl(relays[i].emulator_end, F_SETFL, 0);
}

void drop_chatter(struct relay relays[RELAYS], const char *line) {
    struct relay *errors = &relays[1];
    errors->paused = false;
    if (errors->from >= 0 && !relay_is_holding(errors))
        step_relay(errors);
    size_t length = strlen(line);
    while (errors->end - errors->start >= length &&
           memcmp(errors->bytes + errors->start, line, length) == 0)
        errors->start += length;
    if (errors->busy)
        *errors->busy = relay_is_holding(errors);
}

struct pollfd relay_wants(const struct relay *relay) {
    if (relay_is_holding(relay))
        return (struct pollfd){.fd = relay->to, .events = POLLOUT};
    return (struct pollfd){.fd = relay->paused ? -1 : relay->from, .events = POLLIN};
}

static int read_or_write(struct relay *relay) {
    if (relay_is_holding(relay)) {
        ssize_t count = write(relay->to, relay->bytes + relay->start, relay->end - relay->start);
        if (count < 0)
            return errno == EAGAIN || errno == EINTR ? 0 : errno;
        relay->start += count;
        return 0;
    }
    ssize_t count = read(relay->from, relay->bytes, sizeof relay->bytes);
    relay->start = 0;
    relay->end = count > 0 ? count : 0;
    if (count == 0) {
        close(relay->from);
        relay->from = -1;
    }
    return 0;
}

int step_relay(struct relay *relay) {
    *relay->busy = true;
    int error = read_or_write(relay);
    *relay->busy = relay_is_holding(relay);
    return error;
}

/* The relay is marked busy before it reads. So if the pipe is seen to be empty, and after that the
 * mark to be off, no output can be on its way from one to the other. */
static bool is_idle(const struct relay *relay) {
    int waiting = 0;
    if (relay->from < 0)
        return true;
    ioctl(relay->from, FIONREAD, &waiting);
    return !waiting && !*relay->busy;
}

void wait_for_relays(const struct relay relays[RELAYS], bool about_to_print) {
    enum { FIRST_PAUSE_US = 10, LONGEST_PAUSE_US = 10000 };
    unsigned pause = FIRST_PAUSE_US;
    for (int i = 0; i < RELAYS; i++) {
        while ((about_to_print || relays[i].to_file) && !is_idle(&relays[i]) && !is_run_over()) {
            usleep(pause);
            pause += pause < LONGEST_PAUSE_US ? pause / 2 : 0;
        }
    }
}

bool output_is_broken(void) {
    struct pollfd outputs[] = {{.fd = STDOUT_FILENO}, {.fd = STDERR_FILENO}};
    return poll(outputs, COUNT(outputs), 0) > 0;
}
