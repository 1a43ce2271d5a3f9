/* access and its family. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int access_at(int directory, const char *text, int mode, int flags) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, flags,
                                      AT_EACCESS | AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
    if (mode & ~(R_OK | W_OK | X_OK))
        error = -EINVAL;
    return (int)__semihost_leave(error ? error : host_access(&name, mode, flags));
}

OVERRIDABLE int access(const char *name, int mode) {
    return access_at(AT_FDCWD, name, mode, 0);
}

OVERRIDABLE int eaccess(const char *name, int mode) {
    return access_at(AT_FDCWD, name, mode, AT_EACCESS);
}

OVERRIDABLE int euidaccess(const char *name, int mode) {
    return access_at(AT_FDCWD, name, mode, AT_EACCESS);
}

OVERRIDABLE int faccessat(int directory, const char *name, int mode, int flags) {
    return access_at(directory, name, mode, flags);
}
