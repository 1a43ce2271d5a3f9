/* pread and pwrite. */
#include <unistd.h>

#include "syscalls/file/file.h"

static long check(struct open_file *file, bool allowed, off_t offset) {
    if (offset < 0)
        return -EINVAL;
    if (file && !host_file_of(file)->seekable)
        return -ESPIPE;
    return allowed ? 0 : -EBADF;
}

OVERRIDABLE ssize_t pread(int fd, void *data, size_t size, off_t offset) {
    struct open_file *file = __semihost_enter(fd);
    long error = check(file, can_read(file), offset);
    return __semihost_leave(error ? error : host_read(host_file_of(file), data, size, offset));
}

/* As on Linux, O_APPEND outranks the offset. */
OVERRIDABLE ssize_t pwrite(int fd, const void *data, size_t size, off_t offset) {
    struct open_file *file = __semihost_enter(fd);
    long error = check(file, can_write(file), offset), at = offset;
    return __semihost_leave(error ? error : host_write(host_file_of(file), data, size, &at));
}
