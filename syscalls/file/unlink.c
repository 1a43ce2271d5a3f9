#include "syscalls/file/path.h"

static int unlink_path(char *path, void *context) {
    (void)context;
    /* SYS_REMOVE would take an empty directory too. */
    if (__semihost_is_directory(path) == 0 && !__semihost_links_to_directory(path))
        return -EISDIR;
    return __semihost_remove(path);
}

OVERRIDABLE int _unlink(const char *name) {
    return __semihost_on_path(name, unlink_path, NULL);
}
