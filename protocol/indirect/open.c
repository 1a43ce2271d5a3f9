/* A file from its opening, by the program's name for it, to its closing. */
#include "protocol/indirect/path.h"

struct opening {
    struct host_file *file;
    int flags;
};

static int open_path(char *path, void *context) {
    const struct opening *opening = context;
    struct host_file *file = opening->file;
    int flags = opening->flags, error = __semihost_open(file, path, flags);
    if (error)
        return error;
    if (file->directory && (flags & O_CREAT)) {
        semihost_sys_close(file->handle);
        return -EISDIR;
    }
    file->appends = flags & O_APPEND;
    file->interactive = !file->seekable;
    file->offset = file->seekable ? 0 : HOST_KEEPS_OFFSET;
    return 0;
}

/* The host chooses the permissions of a new file. */
int __semihost_careful_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening) {
    if (opening->flags & HOST_O_NAMELESS)
        return -ENOSYS;
    return __semihost_on_path(name, open_path, &(struct opening){file, opening->flags});
}

int __semihost_careful_close(struct host_file *file, int fd, bool last) {
    (void)fd;
    return last && semihost_sys_close(file->handle) ? __semihost_last_error() : 0;
}

/* The offset of every file that can seek is kept on this side, so this one cannot. */
long __semihost_careful_seek(struct host_file *file, long offset, int whence) {
    (void)file, (void)offset, (void)whence;
    return -ESPIPE;
}
