/* Sockets. */
#include <sys/time.h>

#include "protocol/service/ask.h"
#include "protocol/service/network.h"

_Static_assert((int)HOST_SENDER == (int)SERVICE_SENDER, "the two lists are in one order");

static int take_handle(struct host_file *file, long handle) {
    file->number = (int16_t)handle;
    file->offset = HOST_KEEPS_OFFSET;
    return handle < 0 ? (int)handle : 0;
}

int __semihost_open_socket(struct host_file *file, int domain, int type, int protocol) {
    return take_handle(file, ASK(SERVICE_SOCKET, .numbers = {domain, type, protocol}));
}

int __semihost_open_socket_pair(struct host_file *first, struct host_file *second, int domain,
                                int type, int protocol) {
    int32_t handles[2];
    long error = ASK(SERVICE_SOCKETPAIR, .numbers = {domain, type, protocol}, .answer = handles,
                     .room = sizeof handles);
    take_handle(first, error ? error : handles[0]);
    return take_handle(second, error ? error : handles[1]);
}

int __semihost_bind(struct host_file *file, const void *address, size_t size) {
    return (int)ASK(SERVICE_BIND, .file = file, .last = {address, size});
}

int __semihost_connect(struct host_file *file, const void *address, size_t size) {
    return (int)ASK(SERVICE_CONNECT, .file = file, .last = {address, size});
}

int __semihost_listen(struct host_file *file, int backlog) {
    return (int)ASK(SERVICE_LISTEN, .file = file, .numbers = {backlog});
}

int __semihost_accept(struct host_file *file, struct host_file *accepted, int flags) {
    return take_handle(accepted, ASK(SERVICE_ACCEPT, .file = file, .numbers = {flags}));
}

int __semihost_shut_down(struct host_file *file, int how) {
    return (int)ASK(SERVICE_SHUTDOWN, .file = file, .numbers = {how});
}

int __semihost_address(struct host_file *file, enum host_end end, void *address, size_t room) {
    return (int)ASK(SERVICE_ADDRESS, .file = file, .numbers = {end}, .answer = address,
                    .room = room);
}

long __semihost_send(struct host_file *file, const void *data, size_t size, int flags,
                     const void *address, size_t address_size) {
    return ASK(SERVICE_SEND, .file = file, .numbers = {flags, (long)address_size},
               .first = {address, address_size}, .last = {data, size});
}

long __semihost_receive(struct host_file *file, void *data, size_t size, int flags) {
    return ASK(SERVICE_RECV, .file = file, .numbers = {flags}, .answer = data, .room = size);
}

int __semihost_received_flags(void) {
    return (int)ASK(SERVICE_RECEIVED_FLAGS);
}

static bool is_timeout(int level, int option) {
    return level == SOL_SOCKET && (option == SO_RCVTIMEO || option == SO_SNDTIMEO);
}

int __semihost_get_option(struct host_file *file, int level, int option, void *value, size_t room) {
    struct service_time time;
    bool converts = is_timeout(level, option);
    int size = (int)ASK(SERVICE_GETSOCKOPT, .file = file, .numbers = {level, option},
                        .answer = converts ? &time : value, .room = converts ? sizeof time : room);
    if (size < 0 || !converts)
        return size;
    struct timeval converted = {(time_t)time.seconds, (long)time.nanoseconds / 1000};
    size = (int)(room < sizeof converted ? room : sizeof converted);
    __semihost_copy(value, &converted, size);
    return size;
}

int __semihost_set_option(struct host_file *file, int level, int option, const void *value,
                          size_t size) {
    struct service_time time;
    struct bytes payload = {value, size};
    if (is_timeout(level, option)) {
        struct timeval given;
        if (size < sizeof given)
            return -EINVAL;
        __semihost_copy(&given, value, sizeof given);
        time = (struct service_time){given.tv_sec, given.tv_usec * INT64_C(1000)};
        payload = (struct bytes){&time, sizeof time};
    }
    return (int)ASK(SERVICE_SETSOCKOPT, .file = file, .numbers = {level, option}, .last = payload);
}
