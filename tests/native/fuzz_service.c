/* usage: fuzz_service SEED ROUNDS
 * Sends random requests to the real server, which must give one sound reply to each.
 *
 * The calls are really made, so they are kept inside the working directory: no payload holds a
 * slash or a dot, the standard streams are a file there, and no command can be found. It runs
 * in a namespace with no network, and only numbers are looked up. */
#include <netdb.h>
#include <poll.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>

#include "host/service/handles.h"
#include "host/service/server.h"
#include "library.h"
#include "random.h"

enum { PATIENCE_MS = 30000, LONGEST = 3000 };

static void open_pipe_at(int place) {
    int ends[2];
    char path[32];
    CHECK(pipe(ends) == 0);
    sprintf(path, "/proc/self/fd/%d", ends[0]);
    int both = open(path, O_RDWR | O_NONBLOCK);
    CHECK(dup3(both, place, O_CLOEXEC) == place);
    CHECK(close(both) == 0 && close(ends[0]) == 0 && close(ends[1]) == 0);
}

__typeof__(getaddrinfo) __real_getaddrinfo, __wrap_getaddrinfo;
__typeof__(getnameinfo) __real_getnameinfo, __wrap_getnameinfo;

int __wrap_getaddrinfo(const char *node, const char *port, const struct addrinfo *hints,
                       struct addrinfo **list) {
    struct addrinfo numeric = *hints;
    numeric.ai_flags |= AI_NUMERICHOST | AI_NUMERICSERV;
    return __real_getaddrinfo(node, port, &numeric, list);
}

int __wrap_getnameinfo(const struct sockaddr *address, socklen_t size, char *node,
                       socklen_t node_room, char *port, socklen_t port_room, int flags) {
    flags |= NI_NUMERICHOST | NI_NUMERICSERV;
    return __real_getnameinfo(address, size, node, node_room, port, port_room, flags);
}

/* The names of semaphores are the whole machine's, so a nameless one stands in for each. */
sem_t *__wrap_sem_open(const char *name, int flags, ...) {
    static sem_t semaphores[4];
    sem_t *semaphore = &semaphores[strlen(name) % 4];
    if (flags & O_CREAT)
        sem_init(semaphore, 0, 1);
    return semaphore;
}

int __wrap_sem_unlink(const char *name) {
    return *name ? 0 : (errno = ENOENT, -1);
}

static void do_nothing(int number) {
    (void)number;
}

/* A sound request may wait for ever, as its call would, so a timer breaks into any that waits. */
static _Noreturn void become_server(void) {
    static char *environment[] = {"PATH=/nonexistent", NULL};
    static struct shared shared;
    int stream = open("streams", O_RDWR | O_CREAT, 0644);
    for (int fd = 0; fd < 3; fd++)
        dup2(stream, fd);
    /* The server never takes this signal for the program. */
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMAX};
    timer_t timer;
    sigaction(SIGRTMAX, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    CHECK(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0);
    timer_settime(timer, 0, &(struct itimerspec){{0, 2000000}, {0, 2000000}}, NULL);
    add_inherited(3, dup(STDIN_FILENO));
    serve(&(struct service_settings){.environment = environment, .tells_events = true}, &shared);
}

/* It may be a handle, or the id of a command. */
static int64_t last_result;
/* The last success of each call, for the calls that can only follow it. */
static struct {
    int64_t result;
    int16_t handle;
} last[SERVICE_CALLS];

static int64_t pick_number(void) {
    static const int64_t edges[] = {
        -1,   -2,    INT32_MAX, INT32_MIN, INT64_MAX,        INT64_MIN,      1024,
        2048, 0x202, 0x4000,    0777,      SERVICE_REQUESTS, SERVICE_REPLIES};
    if (random_below(3) == 0)
        return random_below(2) ? last_result : SERVICE_NO_HANDLE;
    if (random_below(3))
        return random_below(random_below(2) ? 4 : 16);
    return edges[random_below(sizeof edges / sizeof *edges)];
}

static void fill_text(char **end) {
    for (unsigned length = random_below(20) ? random_below(3) : 300; length; length--)
        *(*end)++ = "qz=\xff"[random_below(random_below(4) ? 2 : 4)];
    *(*end)++ = 0;
}

/* Records of small numbers, and then texts: the shape of every real payload. */
static size_t fill_payload(char *start) {
    static const unsigned record_sizes[] = {0, 0, 0, 0, 0, 8, 12, 32, 40};
    char *end = start;
    unsigned size = record_sizes[random_below(9)], width = random_below(2) ? 4 : 8;
    for (unsigned i = 0; i < size; i++)
        *end++ = (char)(i % width ? 0 : random_below(random_below(4) ? 3 : 9));
    for (unsigned texts = random_below(4); texts; texts--)
        fill_text(&end);
    return end - start - (end > start && random_below(10) == 0);
}

static void receive(void *bytes, size_t size) {
    for (ssize_t count; size; size -= count, bytes = (char *)bytes + count) {
        CHECK(poll(&(struct pollfd){SERVICE_REPLIES, POLLIN, 0}, 1, PATIENCE_MS) == 1);
        CHECK((count = read(SERVICE_REPLIES, bytes, size)) > 0);
    }
}

/* Chance alone would hardly ever get these calls past their checks. Gives the payload's size. */
static size_t make_likely(struct service_request *request, char *payload, size_t size) {
    char *end = payload;
    switch (request->call) {
    case SERVICE_OPEN:
        request->handle = SERVICE_NO_HANDLE;
        request->numbers[0] = random_below(2) ? 0x202 : 0; /* O_RDWR and O_CREAT, or O_RDONLY */
        request->numbers[1] = 0777;
        fill_text(&end);
        return end - payload;
    case SERVICE_MKDIR:
        request->handle = SERVICE_NO_HANDLE;
        request->numbers[0] = 0777;
        fill_text(&end);
        return end - payload;
    case SERVICE_READDIR:
        request->handle = (int16_t)last[SERVICE_OPEN].result;
        request->numbers[0] = random_below(3);
        return size;
    case SERVICE_WAIT_COMMAND:
        request->numbers[0] = last[SERVICE_START_COMMAND].result;
        return size;
    case SERVICE_START_COMMAND:
        request->numbers[0] = 3;
        memset(payload, 0, 3 * sizeof(int32_t));
        end += 3 * sizeof(int32_t);
        fill_text(&end);
        return end - payload;
    case SERVICE_ICONV_OPEN:
        end = stpcpy(end, random_below(2) ? "UTF-7" : "ASCII//IGNORE") + 1;
        return stpcpy(end, random_below(2) ? "UTF-8" : "UTF-16") + 1 - payload;
    case SERVICE_ICONV:
        request->numbers[0] = last[SERVICE_ICONV_OPEN].result;
        request->numbers[1] = random_below(SERVICE_ICONV_CLOSE + 1);
        return size;
    case SERVICE_LISTEN:
        request->handle = last[SERVICE_BIND].handle;
        return size;
    case SERVICE_RENAME:
    case SERVICE_LINK:
        request->handle = (int16_t)(request->numbers[0] = SERVICE_NO_HANDLE);
        request->numbers[1] = 0;
        fill_text(&end);
        fill_text(&end);
        return end - payload;
    case SERVICE_LOCK_RANGE:
        request->numbers[0] = 7 + random_below(3);
        memset(payload, 0, sizeof(struct service_lock));
        payload[0] = (char)random_below(4);
        return sizeof(struct service_lock);
    case SERVICE_SOCKET:
    case SERVICE_SOCKETPAIR:
        request->numbers[0] = AF_UNIX;
        request->numbers[1] = random_below(2) ? SOCK_STREAM : SOCK_DGRAM;
        request->numbers[2] = 0;
        return size;
    case SERVICE_BIND:
    case SERVICE_CONNECT:
        request->handle = (int16_t)last[SERVICE_SOCKET].result;
        memcpy(end, &(sa_family_t){AF_UNIX}, sizeof(sa_family_t));
        end += sizeof(sa_family_t);
        fill_text(&end);
        return end - payload;
    case SERVICE_GETSOCKOPT:
    case SERVICE_SETSOCKOPT:
        request->numbers[0] = SOL_SOCKET;
        request->numbers[1] = random_below(SO_SNDTIMEO + 1);
        return size;
    case SERVICE_SPAWN:
    case SERVICE_START_PROGRAM:
        request->numbers[0] = 3;
        size =
            3 * sizeof(int32_t) + (request->call == SERVICE_SPAWN) * sizeof(struct service_spawn);
        memset(payload, 0, size);
        memcpy(payload + size,
               &(struct service_program){random_below(3), -1, .searches = 1, .has_path = 1},
               sizeof(struct service_program));
        end += size + sizeof(struct service_program);
        for (int i = 0; i < 3; i++)
            fill_text(&end);
        return end - payload;
    default:
        return size;
    }
}

/* Gives the call if it has succeeded, or 0. */
static int exchange(void) {
    static bool has_attended;
    char packet[LONGEST];
    size_t size = fill_payload(packet);
    struct service_request request = {.tag = SERVICE_SIGNATURE << 16};
    for (int i = 0; i < 3; i++)
        request.numbers[i] = pick_number();
    request.room = random_below(100) ? random_below(400) : random_below(200000);
    request.handle = (int16_t)(random_below(3) ? pick_number() : SERVICE_NO_HANDLE);
    request.call = random_below(SERVICE_CALLS + 1);
    request.long_size = random_below(2) ? 4 : 8;
    if (random_below(2))
        size = make_likely(&request, packet, size);
    request.size = size;
    size_t ahead = random_below(4) ? 0 : random_below(size + 1);
    if (random_below(10) == 0)
        ((uint8_t *)&request)[random_below(sizeof request)] = random_below(256);
    memcpy(packet + size, &request, sizeof request);
    bool cut = random_below(50) == 0; /* Then the header is not where it should be. */
    size += sizeof request - (cut ? 1 + random_below(sizeof request - 1) : 0);
    CHECK(write(SERVICE_PAYLOAD, packet, ahead) == (ssize_t)ahead);
    CHECK(write(SERVICE_REQUESTS, packet + ahead, size - ahead) == (ssize_t)(size - ahead));

    struct service_reply reply;
    receive(&reply, sizeof reply);
    CHECK(cut ? reply.result < 0 : reply.tag == request.tag);
    CHECK(reply.size <= request.room && reply.size <= SERVICE_MOST_BYTES);
    CHECK(reply.result >= -SERVICE_PAST_LIMIT ||
          (has_attended && reply.result <= -SERVICE_WOULD_WAIT));
    has_attended |= request.call == SERVICE_ATTEND;
    char *answer = malloc(reply.size + 1);
    receive(answer, reply.size);
    free(answer);
    CHECK(poll(&(struct pollfd){SERVICE_REPLIES, POLLIN, 0}, 1, 0) == 0);
    if (reply.result > 2 && request.call != SERVICE_ID)
        last_result = reply.result;
    if (reply.result < 0)
        return 0;
    last[request.call].result = reply.result;
    last[request.call].handle = request.handle;
    return request.call;
}

/* These can succeed only with a terminal, a program to run, a waiting client or an emulator. */
static bool needs_more(int call) {
    return call == SERVICE_TERMINAL || call == SERVICE_TTYNAME || call == SERVICE_WINDOW_SIZE ||
           call == SERVICE_START_PROGRAM || call == SERVICE_SPAWN || call == SERVICE_ACCEPT ||
           call == SERVICE_ORIGIN || call == SERVICE_SNAPSHOT || call == SERVICE_FORK;
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    CHECK(unshare(CLONE_NEWNET) == 0);
    random_state = atoi(argv[1]);
    open_pipe_at(SERVICE_REQUESTS);
    open_pipe_at(SERVICE_REPLIES);
    open_pipe_at(SERVICE_PAYLOAD);
    int succeeded[SERVICE_CALLS] = {0};
    /* A fresh server now and then, since one soon locks itself out of its directory. */
    for (int round = 0, rounds = atoi(argv[2]); round < rounds; round += 2000) {
        char folder[16];
        sprintf(folder, "%d", round);
        CHECK(mkdir(folder, 0777) == 0);
        pid_t server = fork();
        if (!server) {
            CHECK(chdir(folder) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0);
            become_server();
        }
        for (int i = 0; i < 2000; i++)
            succeeded[exchange()]++;
        kill(server, SIGKILL);
        int status;
        CHECK(wait(&status) == server && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    }
    /* Or the requests would have tried little but the first checks. */
    int never_succeeded = 0;
    for (int call = 1; call < SERVICE_CALLS; call++) {
        if (succeeded[call] || needs_more(call))
            continue;
        fprintf(stderr, "call %d has never succeeded\n", call);
        never_succeeded++;
    }
    CHECK(never_succeeded <= 3);
    return 0;
}
