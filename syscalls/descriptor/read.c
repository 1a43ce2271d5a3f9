#include "syscalls/file/file.h"

static long read_from(struct open_file *file, void *data, size_t size) {
    if (!can_receive(data, size))
        return -EFAULT;
    if (LEAN)
        return host_read(host_file_of(file), data, size);
    return is_console(file) ? host_read_input(data, size)
                            : file->operations->read(file, data, size);
}

OVERRIDABLE ssize_t _read(int fd, void *data, size_t size) {
    struct open_file *file = __semihost_enter(fd);
    return __semihost_leave(can_read(file) ? read_from(file, data, size) : -EBADF);
}
