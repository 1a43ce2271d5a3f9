#include "syscalls/descriptor/table.h"

OVERRIDABLE ssize_t _read(int fd, void *data, size_t size) {
    struct open_file *file = __semihost_enter(fd);
    long result = -EBADF;
    if (can_read(file) && !is_console(file))
        result = file->operations->read(file, data, size);
    else if (can_read(file))
        result = host_read_input(data, size);
    return __semihost_leave(result);
}
