#include "syscalls/file/file.h"

OVERRIDABLE int _isatty(int fd) {
    struct open_file *file = __semihost_enter(fd);
    return __semihost_leave(!file ? -EBADF : is_terminal(file) ? 1 : -ENOTTY) == 1;
}
