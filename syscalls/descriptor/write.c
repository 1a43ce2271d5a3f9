#include <signal.h>

#include "syscalls/descriptor/table.h"

/* If nothing else has linked raise, the program cannot have set a handler. */
#pragma weak raise

enum { SIGPIPE_STATUS = 141 };

OVERRIDABLE ssize_t _write(int fd, const void *data, size_t size) {
    struct open_file *file = __semihost_enter(fd);
    long result = -EBADF;
    if (can_write(file))
        result = is_console(file) ? host_write_output(stream_of(file), data, size)
                                  : file->operations->write(file, data, size);
    semihost_unlock();
    if (result == -EPIPE) {
        if (!raise)
            __semihost_exit(SIGPIPE_STATUS);
        raise(SIGPIPE);
    }
    return __semihost_result(result);
}
