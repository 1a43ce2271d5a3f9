/* truncate and ftruncate. */
#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int ftruncate(int fd, off_t length) {
    struct open_file *file = __semihost_enter(fd);
    int result = !file && length >= 0 ? -EBADF : -EINVAL;
    if (length >= 0 && can_write(file))
        result = host_truncate(&(struct host_name){host_file_of(file), NULL}, length);
    return (int)__semihost_leave(result);
}

OVERRIDABLE int truncate(const char *text, off_t length) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    if (length < 0)
        error = -EINVAL;
    return (int)__semihost_leave(error ? error : host_truncate(&name, length));
}
