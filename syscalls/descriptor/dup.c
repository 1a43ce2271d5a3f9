/* dup, dup2 and dup3. */
#include <unistd.h>

#include "syscalls/file/file.h"

int __semihost_new_number(int lowest) {
    int error = __semihost_inherit();
    return error ? error : __semihost_free_descriptor(lowest);
}

int __semihost_duplicate(struct open_file *file, int copy, bool close_on_exec) {
    if (!find_file(copy) && __semihost_free_descriptor(copy) < 0)
        return -ENOMEM;
    __semihost_install(copy, file, close_on_exec);
    host_note_descriptor(host_file_of(file), copy);
    return copy;
}

OVERRIDABLE int dup(int fd) {
    struct open_file *file = __semihost_enter(fd);
    int copy = file ? __semihost_new_number(0) : -EBADF;
    return (int)__semihost_leave(copy < 0 ? copy : __semihost_duplicate(file, copy, false));
}

static int duplicate_to(int fd, int copy, bool close_on_exec) {
    struct open_file *file = __semihost_enter(fd);
    if (!file || copy < 0 || copy >= DESCRIPTOR_LIMIT)
        return (int)__semihost_leave(-EBADF);
    return (int)__semihost_leave(copy == fd ? fd : __semihost_duplicate(file, copy, close_on_exec));
}

OVERRIDABLE int dup2(int fd, int copy) {
    return duplicate_to(fd, copy, false);
}

OVERRIDABLE int dup3(int fd, int copy, int flags) {
    if (fd == copy || (flags & ~O_CLOEXEC))
        return (int)__semihost_result(-EINVAL);
    return duplicate_to(fd, copy, flags);
}
