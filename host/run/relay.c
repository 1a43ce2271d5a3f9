#include "relay.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "process.h"

static void open_relay(struct relay *relay) {
    int ends[2];
    make_pipe(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    relay->from = ends[0];
    relay->emulator_end = ends[1];
}

void open_relays(struct relay relays[2]) {
    struct stat status[2] = {{0}, {0}};
    bool needed[2];
    for (int i = 0; i < 2; i++) {
        relays[i] = (struct relay){.from = -1, .to = STDOUT_FILENO + i, .emulator_end = -1};
        fstat(relays[i].to, &status[i]);
        needed[i] = S_ISFIFO(status[i].st_mode) || S_ISSOCK(status[i].st_mode);
    }
    needed[1] |= S_ISREG(status[1].st_mode);
    if (needed[1])
        open_relay(&relays[1]);
    if (needed[1] && status[0].st_dev == status[1].st_dev && status[0].st_ino == status[1].st_ino)
        relays[0].emulator_end = fcntl(relays[1].emulator_end, F_DUPFD_CLOEXEC, 0);
    else if (needed[0])
        open_relay(&relays[0]);
}

void redirect_to_relays(const struct relay relays[2]) {
    for (int i = 0; i < 2; i++)
        if (relays[i].emulator_end >= 0)
            dup2(relays[i].emulator_end, relays[i].to);
}

void close_emulator_ends(struct relay relays[2]) {
    for (int i = 0; i < 2; i++)
        if (relays[i].emulator_end >= 0)
            close(relays[i].emulator_end);
}

void drop_chatter(struct relay relays[2], const char *line) {
    struct relay *errors = &relays[1];
    if (errors->from >= 0 && !relay_is_holding(errors))
        step_relay(errors);
    size_t length = strlen(line);
    while (errors->end - errors->start >= length &&
           memcmp(errors->bytes + errors->start, line, length) == 0)
        errors->start += length;
}

struct pollfd relay_wants(const struct relay *relay) {
    if (relay_is_holding(relay))
        return (struct pollfd){.fd = relay->to, .events = POLLOUT};
    return (struct pollfd){.fd = relay->from, .events = POLLIN};
}

int step_relay(struct relay *relay) {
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
