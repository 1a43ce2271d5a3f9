/* pipe and pipe2. */
#include <unistd.h>

#include "syscalls/file/file.h"

int __semihost_pipe(int ends[2], int flags) {
    if (flags & ~(O_CLOEXEC | O_NONBLOCK))
        return -EINVAL;
    int read_fd = __semihost_new_number(0);
    int write_fd = read_fd < 0 ? read_fd : __semihost_free_descriptor(read_fd + 1);
    if (write_fd < 0)
        return write_fd;
    struct named_file *reader = __semihost_new_file(flags | O_RDONLY);
    struct named_file *writer = __semihost_new_file(flags | O_WRONLY);
    int error =
        reader && writer ? __semihost_open_pipe(&reader->host, &writer->host, flags) : -ENOMEM;
    if (error) {
        __semihost_discard_file(reader);
        __semihost_discard_file(writer);
        return error;
    }
    ends[0] = __semihost_duplicate(&reader->open, read_fd, flags & O_CLOEXEC);
    ends[1] = __semihost_duplicate(&writer->open, write_fd, flags & O_CLOEXEC);
    return 0;
}

OVERRIDABLE int pipe(int ends[2]) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_pipe(ends, 0));
}

OVERRIDABLE int pipe2(int ends[2], int flags) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_pipe(ends, flags));
}
