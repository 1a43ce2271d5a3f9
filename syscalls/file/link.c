/* link and linkat. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int link_at(int from_directory, const char *from_text, int to_directory, const char *to_text,
                   int flags) {
    struct host_name from, to;
    int error =
        __semihost_enter_names(&from, from_directory, from_text, &to, to_directory, to_text);
    if (flags & ~AT_SYMLINK_FOLLOW)
        error = -EINVAL;
    return (int)__semihost_leave(error ? error : __semihost_hard_link(&from, &to, flags));
}

OVERRIDABLE int _link(const char *from, const char *to) {
    return link_at(AT_FDCWD, from, AT_FDCWD, to, 0);
}

OVERRIDABLE int linkat(int from_directory, const char *from, int to_directory, const char *to,
                       int flags) {
    return link_at(from_directory, from, to_directory, to, flags);
}
