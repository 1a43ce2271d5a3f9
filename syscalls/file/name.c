#include "syscalls/file/file.h"

int __semihost_enter_file(struct host_name *name, int fd) {
    struct open_file *file = __semihost_enter(fd);
    *name = (struct host_name){file ? host_file_of(file) : NULL, NULL};
    return file ? 0 : -EBADF;
}

int __semihost_enter_name(struct host_name *name, int directory, const char *text, int flags) {
    bool itself = text && !*text && (flags & AT_EMPTY_PATH);
    if (text && (*text || itself) && *text != '/' && directory != AT_FDCWD) {
        int error = __semihost_enter_file(name, directory);
        name->text = itself ? NULL : text;
        return error;
    }
    semihost_lock();
    *name = (struct host_name){NULL, itself ? "." : text};
    return !text ? -EFAULT : !*name->text ? -ENOENT : 0;
}
