#include "syscalls/file/file.h"

int __semihost_enter_file(struct host_name *name, int fd) {
    struct open_file *file = __semihost_enter(fd);
    *name = (struct host_name){file ? host_file_of(file) : NULL, NULL};
    return file ? 0 : -EBADF;
}

/* An absolute name makes no use of the directory, which may then be any number. */
static int look_up(struct host_name *name, int directory, const char *text, bool may_be_empty) {
    if (!text || (!*text && !may_be_empty))
        return text ? -ENOENT : -EFAULT;
    if (*text == '/' || directory == AT_FDCWD) {
        *name = (struct host_name){NULL, *text ? text : "."};
        return 0;
    }
    struct open_file *file = find_file(directory);
    if (!file)
        return -EBADF;
    *name = (struct host_name){host_file_of(file), *text ? text : NULL};
    return 0;
}

int __semihost_enter_name(struct host_name *name, int directory, const char *text, int flags,
                          int allowed_flags) {
    __semihost_lock();
    return flags & ~allowed_flags ? -EINVAL : look_up(name, directory, text, flags & AT_EMPTY_PATH);
}

int __semihost_enter_names(struct host_name *from, int from_directory, const char *from_text,
                           struct host_name *to, int to_directory, const char *to_text) {
    int error = __semihost_enter_name(from, from_directory, from_text, 0, 0);
    return error ? error : look_up(to, to_directory, to_text, false);
}
