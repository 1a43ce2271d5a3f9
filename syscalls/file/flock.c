/* flock and lockf. fcntl's locks are in descriptor/fcntl.c. */
#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int flock(int fd, int operation) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : __semihost_lock_file(name.file, operation));
}

static int lock_from_offset(struct host_file *file, int operation, off_t length) {
    struct flock range = {.l_type = F_WRLCK, .l_whence = SEEK_CUR, .l_len = length};
    switch (operation) {
    case F_LOCK:
        return __semihost_lock_range(file, F_SETLKW, &range);
    case F_TLOCK:
        return __semihost_lock_range(file, F_SETLK, &range);
    case F_ULOCK:
        range.l_type = F_UNLCK;
        return __semihost_lock_range(file, F_SETLK, &range);
    case F_TEST: {
        range.l_type = F_RDLCK; /* As on Linux, only a write lock counts. */
        int error = __semihost_lock_range(file, F_GETLK, &range);
        return error ? error : range.l_type == F_UNLCK ? 0 : -EACCES;
    }
    default:
        return -EINVAL;
    }
}

OVERRIDABLE int lockf(int fd, int operation, off_t length) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : lock_from_offset(name.file, operation, length));
}
