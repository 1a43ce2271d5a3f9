/* Sockets. */
#include <sys/socket.h>
#include <sys/time.h>

#include "handlers.h"
#include "handles.h"
#include "numbers.h"

_Static_assert(SOL_SOCKET == 1 && SOCK_STREAM == 1 && SOCK_NONBLOCK == 0x800,
               "the library's numbers go as they are");

enum { LONGEST_OPTION = 256 };

struct address {
    struct sockaddr_storage bytes;
    socklen_t size;
};

/* What the last accept or receive has said besides its result, which the program may ask for. */
static struct address sender;
static int received_flags;

static int check_domain(const struct call *call) {
    int domain = number_at(call, 0);
    return domain == AF_UNIX || domain == AF_INET || domain == AF_INET6 ? 0 : refuse(EAFNOSUPPORT);
}

int64_t serve_socket(struct call *call) {
    if (check_domain(call) != 0)
        return -1;
    return add_handle(
        socket(number_at(call, 0), number_at(call, 1) | SOCK_CLOEXEC, number_at(call, 2)));
}

int64_t serve_socketpair(struct call *call) {
    int ends[2], type = number_at(call, 1) | SOCK_CLOEXEC;
    if (check_domain(call) != 0 ||
        socketpair(number_at(call, 0), type, number_at(call, 2), ends) != 0)
        return -1;
    return answer_with_pair(call, ends);
}

static bool take_address(struct call *call, struct address *address, uint64_t size) {
    *address = (struct address){.size = (socklen_t)size};
    errno = EINVAL;
    return !size || (size <= sizeof address->bytes && take_bytes(call, &address->bytes, size));
}

int64_t serve_bind(struct call *call) {
    struct address own;
    return take_address(call, &own, call->size) ? bind(call->fd, (void *)&own.bytes, own.size) : -1;
}

int64_t serve_connect(struct call *call) {
    struct address to;
    return take_address(call, &to, call->size) ? connect(call->fd, (void *)&to.bytes, to.size) : -1;
}

int64_t serve_listen(struct call *call) {
    return listen(call->fd, number_at(call, 0));
}

int64_t serve_accept(struct call *call) {
    sender.size = sizeof sender.bytes;
    return add_handle(
        accept4(call->fd, (void *)&sender.bytes, &sender.size, number_at(call, 0) | SOCK_CLOEXEC));
}

int64_t serve_shutdown(struct call *call) {
    return shutdown(call->fd, number_at(call, 0));
}

int64_t serve_address(struct call *call) {
    struct address found = {.size = sizeof found.bytes};
    int end = number_at(call, 0);
    if (end == SERVICE_SENDER)
        found = sender;
    else if (end == SERVICE_OWN_END ? getsockname(call->fd, (void *)&found.bytes, &found.size)
                                    : getpeername(call->fd, (void *)&found.bytes, &found.size))
        return -1;
    return answer_with(call, &found.bytes, found.size) != 0 ? -1 : (int64_t)found.size;
}

int64_t serve_send(struct call *call) {
    struct address to;
    if (!take_address(call, &to, call->request.numbers[1]))
        return -1;
    return sendto(call->fd, call->size ? call->payload : "", call->size, number_at(call, 0),
                  to.size ? (void *)&to.bytes : NULL, to.size);
}

int64_t serve_recv(struct call *call) {
    ssize_t room = open_answer(call);
    if (room < 0)
        return -1;
    struct msghdr message = {.msg_name = &sender.bytes,
                             .msg_namelen = sizeof sender.bytes,
                             .msg_iov = &(struct iovec){call->answer, room},
                             .msg_iovlen = 1};
    ssize_t count = recvmsg(call->fd, &message, number_at(call, 0));
    if (count < 0)
        return -1;
    sender.size = message.msg_namelen;
    received_flags = message.msg_flags;
    call->answer_size =
        count < room ? count : room; /* MSG_TRUNC gives the datagram's whole size. */
    return count;
}

int64_t serve_received_flags(struct call *call) {
    (void)call;
    return received_flags;
}

static bool is_option(const struct call *call, int option) {
    return number_at(call, 0) == SOL_SOCKET && number_at(call, 1) == option;
}

static bool is_timeout(const struct call *call) {
    return is_option(call, SO_RCVTIMEO) || is_option(call, SO_SNDTIMEO);
}

union option {
    char bytes[LONGEST_OPTION];
    int number;
    struct timeval time;
    struct service_time sent_time;
};

int64_t serve_getsockopt(struct call *call) {
    union option value = {0};
    socklen_t size = call->request.room < sizeof value ? call->request.room : sizeof value;
    if (getsockopt(call->fd, number_at(call, 0), number_at(call, 1), &value, &size) != 0)
        return -1;
    if (is_timeout(call)) {
        value.sent_time = (struct service_time){value.time.tv_sec, value.time.tv_usec * 1000};
        size = sizeof value.sent_time;
    } else if (is_option(call, SO_ERROR) && value.number) {
        value.number = error_for_target(value.number);
    }
    if (size > sizeof value)
        return refuse(EINVAL);
    return answer_with(call, &value, size) != 0 ? -1 : (int64_t)size;
}

int64_t serve_setsockopt(struct call *call) {
    union option value = {0};
    size_t size = call->size;
    if (size > sizeof value || (size && !take_bytes(call, &value, size)))
        return refuse(EINVAL);
    if (is_timeout(call)) {
        value.time = (struct timeval){value.sent_time.seconds, value.sent_time.nanoseconds / 1000};
        size = sizeof value.time;
    }
    return setsockopt(call->fd, number_at(call, 0), number_at(call, 1), &value, size);
}
