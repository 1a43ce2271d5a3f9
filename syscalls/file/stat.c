/* The status of a file, by its name. */
#include "syscalls/file/file.h"

static int status_at(int directory, const char *text, struct stat *status, int flags) {
    struct host_name name;
    int error =
        __semihost_enter_name(&name, directory, text, flags, AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
    return (int)__semihost_leave(error ? error : host_status(&name, status, flags));
}

OVERRIDABLE int _stat(const char *name, struct stat *status) {
    return status_at(AT_FDCWD, name, status, 0);
}

OVERRIDABLE int lstat(const char *name, struct stat *status) {
    return status_at(AT_FDCWD, name, status, AT_SYMLINK_NOFOLLOW);
}

OVERRIDABLE int fstatat(int directory, const char *name, struct stat *status, int flags) {
    return status_at(directory, name, status, flags);
}
