#include <sys/statvfs.h>

#include "syscalls/file/file.h"

OVERRIDABLE int statvfs(const char *text, struct statvfs *space) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    return (int)__semihost_leave(error ? error : __semihost_file_system(&name, space));
}

OVERRIDABLE int fstatvfs(int fd, struct statvfs *space) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : __semihost_file_system(&name, space));
}
