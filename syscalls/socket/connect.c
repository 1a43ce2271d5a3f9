/* A socket's addresses, its connection and its options. */
#include "syscalls/socket/socket.h"

/* __semihost_enter_file, with a check of memory that the call will read. */
static int enter_with(struct host_name *name, int fd, const void *bytes, socklen_t size) {
    int error = __semihost_enter_file(name, fd);
    return error ? error : (int)size < 0 ? -EINVAL : size && !bytes ? -EFAULT : 0;
}

OVERRIDABLE int bind(int fd, const struct sockaddr *address, socklen_t size) {
    struct host_name name;
    int error = enter_with(&name, fd, address, size);
    return (int)leave_socket(error ? error : __semihost_bind(name.file, address, size));
}

OVERRIDABLE int connect(int fd, const struct sockaddr *address, socklen_t size) {
    struct host_name name;
    int error = enter_with(&name, fd, address, size);
    return (int)leave_socket(error ? error : __semihost_connect(name.file, address, size));
}

OVERRIDABLE int listen(int fd, int backlog) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)leave_socket(error ? error : __semihost_listen(name.file, backlog));
}

OVERRIDABLE int shutdown(int fd, int how) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)leave_socket(error ? error : __semihost_shut_down(name.file, how));
}

static int address_of(int fd, enum host_end end, struct sockaddr *address, socklen_t *size) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    if (!error)
        error = check_room(address, size);
    return (int)leave_socket(error ? error : fetch_address(name.file, end, address, size));
}

OVERRIDABLE int getsockname(int fd, struct sockaddr *address, socklen_t *size) {
    return address_of(fd, HOST_OWN_END, address, size);
}

OVERRIDABLE int getpeername(int fd, struct sockaddr *address, socklen_t *size) {
    return address_of(fd, HOST_OTHER_END, address, size);
}

OVERRIDABLE int getsockopt(int fd, int level, int option, void *value, socklen_t *size) {
    struct host_name name;
    int result = __semihost_enter_file(&name, fd);
    if (!result)
        result = check_room(value, size);
    if (!result && (result = __semihost_get_option(name.file, level, option, value, *size)) >= 0)
        *size = result;
    return (int)leave_socket(result < 0 ? result : 0);
}

OVERRIDABLE int setsockopt(int fd, int level, int option, const void *value, socklen_t size) {
    struct host_name name;
    int error = enter_with(&name, fd, value, size);
    return (int)leave_socket(error ? error
                                   : __semihost_set_option(name.file, level, option, value, size));
}
