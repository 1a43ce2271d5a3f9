/* send, recv and their families. */
#include <string.h>

#include "protocol/memory.h"
#include "syscalls/descriptor/broken_pipe.h"
#include "syscalls/socket/socket.h"

static ssize_t send_to(int fd, const void *data, size_t size, int flags, const void *address,
                       socklen_t address_size) {
    struct host_name name;
    long result = __semihost_enter_file(&name, fd);
    if (!result && size && !data)
        result = -EFAULT;
    if (!result)
        result = __semihost_send(name.file, data, size, flags, address, address ? address_size : 0);
    return result != -EPIPE || (flags & MSG_NOSIGNAL) ? leave_socket(result) : leave_write(result);
}

OVERRIDABLE ssize_t send(int fd, const void *data, size_t size, int flags) {
    return send_to(fd, data, size, flags, NULL, 0);
}

OVERRIDABLE ssize_t sendto(int fd, const void *data, size_t size, int flags,
                           const struct sockaddr *address, socklen_t address_size) {
    return send_to(fd, data, size, flags, address, address_size);
}

/* `result_flags` may be null. */
static ssize_t receive_from(int fd, void *data, size_t size, int flags, void *address,
                            socklen_t *address_size, int *result_flags) {
    struct host_name name;
    long result = __semihost_enter_file(&name, fd);
    if (!result && address)
        result = check_room(address, address_size);
    if (!result)
        result =
            can_receive(data, size) ? __semihost_receive(name.file, data, size, flags) : -EFAULT;
    if (result >= 0 && address)
        fetch_address(name.file, HOST_SENDER, address, address_size);
    if (result >= 0 && result_flags)
        *result_flags = __semihost_received_flags();
    return leave_socket(result);
}

OVERRIDABLE ssize_t recv(int fd, void *data, size_t size, int flags) {
    return receive_from(fd, data, size, flags, NULL, NULL, NULL);
}

OVERRIDABLE ssize_t recvfrom(int fd, void *data, size_t size, int flags, struct sockaddr *address,
                             socklen_t *address_size) {
    return receive_from(fd, data, size, flags, address, address_size, NULL);
}

/* A datagram must move in one piece, so the parts of a message go through a block of the heap.
 * Gives its size. */
static ssize_t make_block(const struct msghdr *message, char **block) {
    ssize_t size = 0;
    if (message->msg_iovlen > UIO_MAXIOV)
        return -EMSGSIZE;
    for (size_t i = 0; i < message->msg_iovlen; i++)
        if (__builtin_add_overflow(size, message->msg_iov[i].iov_len, &size))
            return -EINVAL;
    *block = __semihost_allocate((size_t)size + 1);
    return *block ? size : -ENOMEM;
}

OVERRIDABLE ssize_t sendmsg(int fd, const struct msghdr *message, int flags) {
    char *block;
    ssize_t size = message->msg_controllen ? -EOPNOTSUPP : make_block(message, &block);
    if (size < 0)
        return __semihost_result(size);
    for (size_t i = 0, done = 0; i < message->msg_iovlen; done += message->msg_iov[i++].iov_len)
        memcpy(block + done, message->msg_iov[i].iov_base, message->msg_iov[i].iov_len);
    size = send_to(fd, block, size, flags, message->msg_name, message->msg_namelen);
    __semihost_release(block);
    return size;
}

OVERRIDABLE ssize_t recvmsg(int fd, struct msghdr *message, int flags) {
    char *block;
    ssize_t size = make_block(message, &block);
    if (size < 0)
        return __semihost_result(size);
    size = receive_from(fd, block, size, flags, message->msg_name, &message->msg_namelen,
                        &message->msg_flags);
    for (size_t i = 0, done = 0; size > 0 && i < message->msg_iovlen; i++) {
        const struct iovec *part = &message->msg_iov[i];
        size_t count = part->iov_len < size - done ? part->iov_len : size - done;
        memcpy(part->iov_base, block + done, count);
        done += count;
    }
    if (size >= 0)
        message->msg_controllen = 0;
    __semihost_release(block);
    return size;
}
