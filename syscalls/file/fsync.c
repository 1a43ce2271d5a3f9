/* Every completed write is with the host already. No operation asks the host to go further. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int synchronise(int fd) {
    struct open_file *file = __semihost_enter(fd);
    return (int)__semihost_leave(!file ? -EBADF : can_seek(file) ? 0 : -EINVAL);
}

OVERRIDABLE int fsync(int fd) {
    return synchronise(fd);
}

OVERRIDABLE int fdatasync(int fd) {
    return synchronise(fd);
}
