#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int chdir(const char *text) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    return (int)__semihost_leave(error ? error : host_change_directory(&name));
}

OVERRIDABLE int fchdir(int fd) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : host_change_directory(&name));
}
