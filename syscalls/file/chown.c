/* chown and its family. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int change_at(int directory, const char *text, uid_t owner, gid_t group, int flags) {
    struct host_name name;
    int error =
        __semihost_enter_name(&name, directory, text, flags, AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
    return (int)__semihost_leave(error ? error
                                       : __semihost_change_owner(&name, owner, group, flags));
}

OVERRIDABLE int chown(const char *name, uid_t owner, gid_t group) {
    return change_at(AT_FDCWD, name, owner, group, 0);
}

OVERRIDABLE int lchown(const char *name, uid_t owner, gid_t group) {
    return change_at(AT_FDCWD, name, owner, group, AT_SYMLINK_NOFOLLOW);
}

OVERRIDABLE int fchownat(int directory, const char *name, uid_t owner, gid_t group, int flags) {
    return change_at(directory, name, owner, group, flags);
}

OVERRIDABLE int fchown(int fd, uid_t owner, gid_t group) {
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : __semihost_change_owner(&name, owner, group, 0));
}
