/* fsync and fdatasync. The second is given the first's stronger promise. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int synchronise(int fd) {
    struct open_file *file = __semihost_enter(fd);
    return (int)__semihost_leave(file ? host_fsync(host_file_of(file)) : -EBADF);
}

OVERRIDABLE int fsync(int fd) {
    return synchronise(fd);
}

OVERRIDABLE int fdatasync(int fd) {
    return synchronise(fd);
}
