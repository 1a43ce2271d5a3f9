/* What the calls on sockets share. */
#ifndef SEMIHOST_SOCKET_H
#define SEMIHOST_SOCKET_H

#include "protocol/service/network.h"
#include "syscalls/file/file.h"

/* As __semihost_leave. Linux has one number for two errors, and a socket's is the second. */
static inline long leave_socket(long result) {
    return __semihost_leave(result == -ENOTSUP ? -EOPNOTSUPP : result);
}

/* For memory that a call will fill, whose size the program gives in `*size`. */
static inline int check_room(void *room, const socklen_t *size) {
    if (size && (int)*size < 0)
        return -EINVAL;
    return size && can_receive(room, *size) ? 0 : -EFAULT;
}

/* The room has been checked. */
static inline int fetch_address(struct host_file *file, enum host_end end, void *address,
                                socklen_t *size) {
    int whole = __semihost_address(file, end, address, *size);
    if (whole >= 0)
        *size = whole;
    return whole < 0 ? whole : 0;
}

#endif
