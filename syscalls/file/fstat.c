#include "syscalls/file/file.h"

OVERRIDABLE int _fstat(int fd, struct stat *status) {
    struct open_file *file = __semihost_enter(fd);
    return (int)__semihost_leave(file ? host_file_status(host_file_for_hook(file), status)
                                      : -EBADF);
}
