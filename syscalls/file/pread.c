/* pread and pwrite. */
#include <unistd.h>

#include "syscalls/file/file.h"

/* It is not known beforehand what a standard stream is, so the host is asked. */
bool __semihost_can_seek(struct open_file *file) {
    struct host_file *host = host_file_of(file);
    return is_console(file) ? host_seek(host, 0, SEEK_CUR) != -ESPIPE : host->seekable;
}

static long check(struct open_file *file, bool allowed, off_t offset) {
    if (offset < 0)
        return -EINVAL;
    if (file && !__semihost_can_seek(file))
        return -ESPIPE;
    return allowed ? 0 : -EBADF;
}

OVERRIDABLE ssize_t pread(int fd, void *data, size_t size, off_t offset) {
    struct open_file *file = __semihost_enter(fd);
    long error = check(file, can_read(file), offset);
    if (!error && !can_receive(data, size))
        error = -EFAULT;
    return __semihost_leave(error ? error : host_read_at(host_file_of(file), data, size, offset));
}

/* As on Linux, O_APPEND outranks the offset. */
OVERRIDABLE ssize_t pwrite(int fd, const void *data, size_t size, off_t offset) {
    struct open_file *file = __semihost_enter(fd);
    long error = check(file, can_write(file), offset), at = offset;
    return __semihost_leave(error ? error : host_write_at(host_file_of(file), data, size, &at));
}
