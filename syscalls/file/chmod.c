/* chmod and its family. */
#include "syscalls/file/file.h"

static int change_at(int directory, const char *text, mode_t mode, int flags) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, flags, AT_SYMLINK_NOFOLLOW);
    return (int)__semihost_leave(error ? error : __semihost_change_mode(&name, mode, flags));
}

OVERRIDABLE int chmod(const char *name, mode_t mode) {
    return change_at(AT_FDCWD, name, mode, 0);
}

OVERRIDABLE int lchmod(const char *name, mode_t mode) {
    return change_at(AT_FDCWD, name, mode, AT_SYMLINK_NOFOLLOW);
}

OVERRIDABLE int fchmodat(int directory, const char *name, mode_t mode, int flags) {
    return change_at(directory, name, mode, flags);
}

OVERRIDABLE int fchmod(int fd, mode_t mode) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : __semihost_change_mode(&name, mode, 0));
}
