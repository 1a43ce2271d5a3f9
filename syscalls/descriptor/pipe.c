/* pipe and pipe2. */
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

static void install_end(int fd, struct named_file *end, int flags) {
    end->open.operations = &__semihost_file_operations;
    end->open.flags = flags & ~O_CLOEXEC;
    __semihost_duplicate(&end->open, fd, flags & O_CLOEXEC);
}

int __semihost_pipe(int ends[2], int flags) {
    if (flags & ~(O_CLOEXEC | O_NONBLOCK))
        return -EINVAL;
    int read_fd = __semihost_free_descriptor(0);
    int write_fd = read_fd < 0 ? read_fd : __semihost_free_descriptor(read_fd + 1);
    if (write_fd < 0)
        return write_fd;
    struct named_file *reader = __semihost_allocate(sizeof *reader);
    struct named_file *writer = __semihost_allocate(sizeof *writer);
    int error =
        reader && writer ? __semihost_open_pipe(&reader->host, &writer->host, flags) : -ENOMEM;
    if (error) {
        __semihost_release(reader);
        __semihost_release(writer);
        return error;
    }
    install_end(ends[0] = read_fd, reader, flags | O_RDONLY);
    install_end(ends[1] = write_fd, writer, flags | O_WRONLY);
    return 0;
}

OVERRIDABLE int pipe(int ends[2]) {
    semihost_lock();
    return (int)__semihost_leave(__semihost_pipe(ends, 0));
}

OVERRIDABLE int pipe2(int ends[2], int flags) {
    semihost_lock();
    return (int)__semihost_leave(__semihost_pipe(ends, flags));
}
