#include <signal.h>

#include "syscalls/descriptor/table.h"

/* Without it, the program cannot have set a handler. */
#pragma weak raise

enum { SIGPIPE_STATUS = 141 };

static long write_console(int stream, const char *data, size_t size) {
    size_t done = 0;
    while (done < size) {
        long count = __semihost_write_output(stream, data + done, size - done);
        if (count == -EPIPE) {
            if (!raise)
                __semihost_exit(SIGPIPE_STATUS);
            raise(SIGPIPE);
        }
        if (count < 0)
            return done ? (long)done : count;
        done += count;
    }
    return (long)done;
}

OVERRIDABLE ssize_t _write(int fd, const void *data, size_t size) {
    struct open_file *file = __semihost_enter(fd);
    long result = -EBADF;
    if (can_write(file))
        result = is_console(file) ? write_console(file->stream, data, size)
                                  : file->operations->write(file, data, size);
    return __semihost_leave(result);
}
