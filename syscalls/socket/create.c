/* The calls that make a new socket. */
#include "syscalls/socket/socket.h"

_Static_assert(SOCK_NONBLOCK == O_NONBLOCK && SOCK_CLOEXEC == O_CLOEXEC, "programs give either");
enum { LINUX_NONBLOCK = 0x800, LINUX_CLOEXEC = 0x80000 };

/* The service takes Linux's numbers. So do objects that were compiled with an earlier release. */
static int as_on_linux(int flags) {
    return (flags & ~(SOCK_NONBLOCK | SOCK_CLOEXEC)) |
           (flags & SOCK_NONBLOCK ? LINUX_NONBLOCK : 0) |
           (flags & SOCK_CLOEXEC ? LINUX_CLOEXEC : 0);
}

/* The descriptor and the memory are found first, so that no connection is taken and then lost. */
struct new_socket {
    int fd;
    struct named_file *file;
};

static int reserve(struct new_socket *socket, int lowest, int flags) {
    socket->fd = __semihost_new_number(lowest);
    if (socket->fd < 0)
        return socket->fd;
    socket->file = __semihost_new_file(O_RDWR | (flags & LINUX_NONBLOCK ? O_NONBLOCK : 0));
    return socket->file ? 0 : -ENOMEM;
}

/* Gives the descriptor, or `error`. */
static int finish(const struct new_socket *socket, int flags, int error) {
    if (!error)
        return __semihost_duplicate(&socket->file->open, socket->fd, flags & LINUX_CLOEXEC);
    __semihost_discard_file(socket->file);
    return error;
}

OVERRIDABLE int socket(int domain, int type, int protocol) {
    struct new_socket made = {0};
    type = as_on_linux(type);
    __semihost_lock();
    int error = reserve(&made, 0, type);
    if (!error)
        error = __semihost_open_socket(&made.file->host, domain, type, protocol);
    return (int)leave_socket(finish(&made, type, error));
}

OVERRIDABLE int socketpair(int domain, int type, int protocol, int ends[2]) {
    struct new_socket made[2] = {0};
    type = as_on_linux(type);
    __semihost_lock();
    int error = ends ? reserve(&made[0], 0, type) : -EFAULT;
    if (!error)
        error = reserve(&made[1], made[0].fd + 1, type);
    if (!error)
        error = __semihost_open_socket_pair(&made[0].file->host, &made[1].file->host, domain, type,
                                            protocol);
    for (int i = 0; i < 2; i++)
        if (finish(&made[i], type, error) >= 0 && !error)
            ends[i] = made[i].fd;
    return (int)leave_socket(error);
}

static int accept_from(int fd, struct sockaddr *address, socklen_t *size, int flags) {
    struct new_socket made = {0};
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    if (!error && address)
        error = check_room(address, size);
    if (!error)
        error = reserve(&made, 0, flags);
    if (!error)
        error = __semihost_accept(name.file, &made.file->host, flags);
    if (!error && address)
        fetch_address(name.file, HOST_SENDER, address, size);
    return (int)leave_socket(finish(&made, flags, error));
}

OVERRIDABLE int accept(int fd, struct sockaddr *address, socklen_t *size) {
    return accept_from(fd, address, size, 0);
}

OVERRIDABLE int accept4(int fd, struct sockaddr *address, socklen_t *size, int flags) {
    return accept_from(fd, address, size, as_on_linux(flags));
}
