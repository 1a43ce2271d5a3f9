/* What can be known of a file: whether it opens, its length, and roughly its kind. */
#include <unistd.h>

#include "protocol/lean/lean.h"

enum { BLOCK_SIZE = 1024 };

int __semihost_lean_file_status(struct host_file *file, struct stat *status) {
    long length = file->stream ? 0 : __semihost_lean_length(file);
    if (length < 0)
        return (int)length;
    *status = (struct stat){.st_mode = (file->stream ? S_IFCHR : S_IFREG) | 0644,
                            .st_nlink = 1,
                            .st_size = length,
                            .st_blksize = BLOCK_SIZE};
    return 0;
}

int __semihost_lean_status(const struct host_name *name, struct stat *status, int flags) {
    if (name->file || (flags & AT_SYMLINK_NOFOLLOW))
        return -ENOSYS;
    struct host_file file = {.handle = semihost_sys_open(name->text, SEMIHOST_MODE_RB)};
    if (file.handle == -1)
        return __semihost_standard_error();
    int error = __semihost_lean_file_status(&file, status);
    /* A directory opens too, and has a length, but gives nothing when it is read. */
    uintptr_t byte;
    if (!error && status->st_size && semihost_sys_read(file.handle, &byte, 1) != 0)
        status->st_mode = S_IFDIR | 0755;
    semihost_sys_close(file.handle);
    return error;
}

int __semihost_lean_access(const struct host_name *name, int mode, int flags) {
    if (name->file || (flags & AT_SYMLINK_NOFOLLOW) || (mode & X_OK))
        return -ENOSYS;
    intptr_t handle =
        semihost_sys_open(name->text, mode & W_OK ? SEMIHOST_MODE_R_PLUS_B : SEMIHOST_MODE_RB);
    if (handle != -1)
        return semihost_sys_close(handle);
    int error = __semihost_standard_error();
    return error == -EISDIR ? 0 : error;
}
