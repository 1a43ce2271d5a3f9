#include <unistd.h>

#include "syscalls/descriptor/table.h"

OVERRIDABLE int dup(int fd) {
    struct open_file *file = __semihost_enter(fd);
    int copy = file ? __semihost_free_descriptor(0) : -EBADF;
    return (int)__semihost_leave(copy < 0 ? copy : __semihost_install(copy, file, false));
}

static int duplicate_to(struct open_file *file, int copy) {
    if (copy >= __semihost_descriptors.size && __semihost_free_descriptor(copy) < 0)
        return -ENOMEM;
    return __semihost_install(copy, file, false);
}

OVERRIDABLE int dup2(int fd, int copy) {
    struct open_file *file = __semihost_enter(fd);
    if (!file || copy < 0 || copy >= DESCRIPTOR_LIMIT)
        return (int)__semihost_leave(-EBADF);
    return (int)__semihost_leave(copy == fd ? fd : duplicate_to(file, copy));
}
