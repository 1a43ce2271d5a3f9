/* Takes requests from the pipes and sends the replies.
 *
 * The program may have corrupted its memory, so no length that it gives is waited for: that could
 * be for ever. A request is instead one write, which a pipe keeps whole, and it ends in its header.
 * A long payload comes beforehand, on a pipe of its own. So whenever anything at all arrives on the
 * pipe of requests, all of the request is here, and it gets exactly one reply. */
#include "server.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

#include "forks.h"
#include "handles.h"
#include "launch.h"
#include "lives.h"
#include "news.h"
#include "numbers.h"
#include "supervisor.h"
#include "waits.h"

enum { CHUNK = 64 * 1024, AWAKE_US = 100, LOST_SLICE_US = 1000, BUSY_US = 50000 };

struct inbox {
    char *bytes;
    size_t size, capacity;
    uint64_t offered; /* More than `size` if some had to be dropped. */
};

static void append(struct inbox *inbox, const char *bytes, size_t size) {
    bool whole = inbox->offered == inbox->size;
    inbox->offered += size;
    if (size > SERVICE_MOST_BYTES - inbox->size)
        size = SERVICE_MOST_BYTES - inbox->size;
    if (!whole || !size)
        return;
    if (inbox->size + size > inbox->capacity) {
        char *larger = realloc(inbox->bytes, 2 * (inbox->size + size));
        if (!larger)
            return;
        inbox->bytes = larger;
        inbox->capacity = 2 * (inbox->size + size);
    }
    memcpy(inbox->bytes + inbox->size, bytes, size);
    inbox->size += size;
}

/* Empties a pipe into `inbox`, or into nowhere if that is null. */
static void take_all(int fd, struct inbox *inbox) {
    static char chunk[CHUNK];
    for (ssize_t count; (count = read(fd, chunk, sizeof chunk)) > 0;)
        if (inbox)
            append(inbox, chunk, count);
}

/* To wake a sleeping process costs more than most calls do, and calls come in runs. So after one,
 * the server watches for the next for a moment, giving way to any other work. But on a busy
 * machine, to give way is to lose a whole time slice. Once that has happened, it stops watching for
 * a while. */
static void stay_awake(struct pollfd waits[2]) {
    static int64_t busy_until;
    int64_t start = nanoseconds() / 1000, now = start;
    while (start >= busy_until && now < start + AWAKE_US && poll(waits, 2, 0) == 0) {
        sched_yield();
        now = nanoseconds() / 1000;
    }
    if (now > start + LOST_SLICE_US)
        busy_until = now + BUSY_US;
}

static void await_request(struct inbox *payload, bool expected) {
    struct pollfd waits[] = {{.fd = SERVICE_REQUESTS, .events = POLLIN},
                             {.fd = SERVICE_PAYLOAD, .events = POLLIN},
                             {.fd = reports_of_supervisor(), .events = POLLIN}};
    if (expected)
        stay_awake(waits);
    while (!waits[0].revents) {
        if (poll_with_watches(waits, 3, NULL) > 0 && waits[1].revents)
            take_all(SERVICE_PAYLOAD, payload);
        if (waits[2].revents)
            attend_supervisor();
    }
}

/* If it is too short to hold a header, `request` is all zeros, which is not a valid one. */
static void receive(struct service_request *request, struct inbox *payload, bool expected) {
    static struct inbox packet;
    packet.size = packet.offered = payload->size = payload->offered = 0;
    await_request(payload, expected);
    take_all(SERVICE_REQUESTS, &packet);
    take_all(SERVICE_PAYLOAD, payload);
    *request = (struct service_request){0};
    if (packet.size < sizeof *request)
        return;
    memcpy(request, packet.bytes + packet.size - sizeof *request, sizeof *request);
    append(payload, packet.bytes, packet.size - sizeof *request);
}

/* False if the program has gone on to something else, and so will never read the rest. */
static bool await_room(void) {
    struct pollfd waits[] = {{.fd = SERVICE_REPLIES, .events = POLLOUT},
                             {.fd = SERVICE_REQUESTS, .events = POLLIN},
                             {.fd = SERVICE_PAYLOAD, .events = POLLIN}};
    poll(waits, 3, -1);
    return !waits[1].revents && !waits[2].revents;
}

static void send_reply(struct service_reply *reply, void *answer) {
    take_all(SERVICE_REPLIES, NULL); /* One that was never read would be in the way. */
    struct iovec parts[] = {{reply, sizeof *reply}, {answer, reply->size}};
    ssize_t sent = writev(SERVICE_REPLIES, parts, 2) - (ssize_t)sizeof *reply;
    while (sent >= 0 && sent < reply->size && await_room()) {
        ssize_t count = write(SERVICE_REPLIES, (char *)answer + sent, reply->size - sent);
        sent += count > 0 ? count : 0;
    }
}

/* Whether the call may write to a standard stream, shut it down, or look at how far it has got. */
static bool may_print(const struct service_request *request) {
    bool sends = request->call == SERVICE_WRITE || request->call == SERVICE_SEND ||
                 request->call == SERVICE_SHUTDOWN;
    return request->handle == STDOUT_FILENO || request->handle == STDERR_FILENO ||
           request->call == SERVICE_START_COMMAND || request->call == SERVICE_START_PROGRAM ||
           request->call == SERVICE_SPAWN || request->call == SERVICE_FORK ||
           (sends && is_output_again(request->handle));
}

void serve(const struct service_settings *settings, struct shared *shared) {
    static struct inbox payload;
    prepare_commands(settings->environment);
    open_handles(settings->closed);
    prepare_waits(settings, shared);
    prepare_forks(settings, shared);
    if (settings->may_restart)
        prepare_lives();
    for (bool sleeping = true;;) {
        struct call call = {.shared = shared, .tells_events = settings->tells_events};
        receive(&call.request, &payload, !sleeping);
        attend_supervisor(); /* What it has reported comes before what this call prints. */
        if (settings->may_restart && !is_forked())
            notice_new_life(&call.request);
        sleeping = call.request.call == SERVICE_SLEEP ||
                   (call.request.call == SERVICE_AWAIT && call.request.numbers[0]);
        call.payload = payload.bytes;
        call.size = payload.size;
        shared->call = call.request.call;
        if (settings->catch_up)
            settings->catch_up(settings->context, may_print(&call.request));
        int64_t result = make_call(&call, payload.offered);
        if (has_met_size_limit() && result < 0 && call.tells_events)
            errno = SERVICE_PAST_LIMIT;
        shared->call = 0;
        struct service_reply reply = {
            result < 0 ? -(call.event ? call.event : error_for_target(errno)) : result,
            result < 0 ? 0 : (uint32_t)call.answer_size, call.request.tag};
        attend_supervisor(); /* This call may have redirected the reports. */
        if (!call.is_from_parent)
            send_reply(&reply, call.answer);
        free(call.answer);
    }
}
