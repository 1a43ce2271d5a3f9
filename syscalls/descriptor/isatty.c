#include "syscalls/file/file.h"

OVERRIDABLE int _isatty(int fd) {
    struct open_file *file = __semihost_enter(fd);
    int error = !file ? -EBADF : host_is_terminal(host_file_of(file)) ? 0 : -ENOTTY;
    return __semihost_leave(error) == 0;
}
