/* One call, from its request to its answer. */
#ifndef SERVICE_CALL_H
#define SERVICE_CALL_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "protocol/service/wire.h"

/* Memory that the runner and the service both see. */
struct shared {
    _Atomic int call; /* The one that is being made, or 0. */
    _Atomic pid_t emulator;
    pid_t keeper; /* 0 if /proc has the ids of another name space. */
    _Atomic pid_t server;
    /* A child of fork has not loaded its memory yet. Until then it runs the start-up code, whose
     * calls the parent has made already. */
    _Atomic bool is_loading;
    _Atomic uint32_t kept,
        pending; /* Signals: those that the program wants, and has yet to take. */
    _Atomic bool has_made_exec;
    pid_t runner;
    int runner_lock;                       /* A descriptor: see await_service_of in children.c. */
    pid_t caller;                          /* The runner's parent; 0 in a child of fork. */
    const _Atomic int64_t *processor_time; /* As in service_settings. */
};

struct call {
    struct service_request request;
    struct shared *shared;
    bool tells_events;   /* The program knows the results of service_event. */
    const char *payload; /* What has not been taken yet. */
    size_t size;
    int fd;           /* For the request's handle; AT_FDCWD if it has none. */
    const char *name; /* Null if the call is about `fd` itself. */
    void *answer;     /* On the heap. */
    size_t answer_size;
    bool is_from_parent; /* This server has just been forked, and so must not reply. */
    int64_t
        event; /* If the call has failed, a service_event that takes the place of errno; or 0. */
};

/* dispatch.c: checks the request and makes the call. `offered` is how much payload came, which may
 * be more than was kept. Like the C library, this and all below fail with -1 and errno. */
int64_t make_call(struct call *call, uint64_t offered);
const char *name_of_call(int number);

/* call.c. The first two take from the payload. They fail, with EINVAL, if it is too short. */
bool take_bytes(struct call *call, void *bytes, size_t size);
const char *take_text(struct call *call);
/* Makes an answer of as many of the bytes as there is room for. */
int answer_with(struct call *call, const void *bytes, size_t size);
/* The same for a path on the heap, which it frees, or a null one after a failure. Gives its size.
 */
int64_t answer_with_path(struct call *call, char *path);
/* Makes room for the longest answer that the program can take, and gives its size. */
ssize_t open_answer(struct call *call);

static inline int refuse(int error) {
    errno = error;
    return -1;
}

/* One of the request's numbers, where the host's call takes an int. */
static inline int number_at(const struct call *call, int index) {
    return (int)call->request.numbers[index];
}

/* The largest long of the target. */
static inline int64_t largest_long(const struct call *call) {
    return call->request.long_size == 4 ? INT32_MAX : INT64_MAX;
}

#endif
