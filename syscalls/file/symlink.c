/* Making and reading symbolic links. */
#include <unistd.h>

#include "syscalls/file/file.h"

static int link_at(const char *target, int directory, const char *text) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, 0, 0);
    if (!target)
        error = -EFAULT;
    return (int)__semihost_leave(error ? error : __semihost_symbolic_link(target, &name));
}

OVERRIDABLE int symlink(const char *target, const char *name) {
    return link_at(target, AT_FDCWD, name);
}

OVERRIDABLE int symlinkat(const char *target, int directory, const char *name) {
    return link_at(target, directory, name);
}

static ssize_t read_at(int directory, const char *text, char *target, size_t size) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, 0, 0);
    return __semihost_leave(error ? error : __semihost_read_link(&name, target, size));
}

OVERRIDABLE ssize_t readlink(const char *name, char *target, size_t size) {
    return read_at(AT_FDCWD, name, target, size);
}

OVERRIDABLE ssize_t readlinkat(int directory, const char *name, char *target, size_t size) {
    return read_at(directory, name, target, size);
}
