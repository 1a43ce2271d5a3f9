/* Pipes, and waiting for any of several files. */
#include <limits.h>

#include "protocol/memory.h"
#include "protocol/service/ask.h"

int __semihost_open_pipe(struct host_file *reader, struct host_file *writer, int flags) {
    int32_t handles[2];
    int error =
        (int)ASK(SERVICE_PIPE, .numbers = {flags}, .answer = handles, .room = sizeof handles);
    if (error)
        return error;
    reader->number = (int16_t)handles[0];
    writer->number = (int16_t)handles[1];
    reader->offset = writer->offset = HOST_KEEPS_OFFSET;
    return 0;
}

int __semihost_poll(struct host_watch *watches, size_t count, const struct timespec *timeout) {
    size_t size = count * sizeof(struct service_watch);
    struct service_watch *list = __semihost_allocate(size);
    if (!list)
        return -ENOMEM;
    for (size_t i = 0; i < count; i++)
        list[i] = (struct service_watch){handle_of(watches[i].file), watches[i].wanted, 0};
    long seconds = !timeout ? -1 : timeout->tv_sec < LONG_MAX ? (long)timeout->tv_sec : LONG_MAX;
    int ready = (int)ASK(SERVICE_POLL, .numbers = {seconds, timeout ? timeout->tv_nsec : 0},
                         .last = {list, size}, .answer = list, .room = size);
    for (size_t i = 0; i < count; i++)
        watches[i].happened = list[i].happened;
    __semihost_release(list);
    return ready;
}
