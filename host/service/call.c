#include "call.h"

#include <stdlib.h>
#include <string.h>

static const char *take(struct call *call, size_t size) {
    if (!size || size > call->size) {
        errno = EINVAL;
        return NULL;
    }
    call->payload += size;
    call->size -= size;
    return call->payload - size;
}

bool take_bytes(struct call *call, void *bytes, size_t size) {
    const char *start = take(call, size);
    if (start)
        memcpy(bytes, start, size);
    return start;
}

const char *take_text(struct call *call) {
    return take(call, call->size ? strnlen(call->payload, call->size) + 1 : 0);
}

static ssize_t allocate_answer(struct call *call, size_t size) {
    if (size > call->request.room)
        size = call->request.room;
    call->answer = malloc(size ? size : 1);
    return call->answer ? (ssize_t)size : -1;
}

int answer_with(struct call *call, const void *bytes, size_t size) {
    ssize_t kept = allocate_answer(call, size);
    if (kept < 0)
        return -1;
    memcpy(call->answer, bytes, kept);
    call->answer_size = kept;
    return 0;
}

int64_t answer_with_path(struct call *call, char *path) {
    if (!path)
        return -1;
    size_t size = strlen(path) + 1;
    int64_t result = answer_with(call, path, size) == 0 ? (int64_t)size : -1;
    free(path);
    return result;
}

ssize_t open_answer(struct call *call) {
    return allocate_answer(call, SERVICE_MOST_BYTES);
}
