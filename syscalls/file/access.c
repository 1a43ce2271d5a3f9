#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int access(const char *text, int mode) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0);
    if (mode & ~(R_OK | W_OK | X_OK))
        error = -EINVAL;
    return (int)__semihost_leave(error ? error : host_access(&name, mode));
}
