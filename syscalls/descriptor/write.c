#include "syscalls/descriptor/broken_pipe.h"
#include "syscalls/file/file.h"

static long write_to(struct open_file *file, const void *data, size_t size) {
    if (LEAN)
        return host_write(host_file_of(file), data, size);
    return is_console(file) ? host_write_output(stream_of(file), data, size)
                            : file->operations->write(file, data, size);
}

OVERRIDABLE ssize_t _write(int fd, const void *data, size_t size) {
    struct open_file *file = __semihost_enter(fd);
    long result = can_write(file) ? write_to(file, data, size) : -EBADF;
    /* The lean link cannot tell a broken pipe from any other failure. */
    return LEAN ? __semihost_leave(result) : leave_write(result);
}
