#include <string.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"
#include "syscalls/file/path.h"

/* Brings the code for large stdio buffers into the link. It stays only if stdio does. */
__asm__(".global __semihost_choose_buffer");

enum { KEPT_FLAGS = O_ACCMODE | O_APPEND | O_NONBLOCK | O_SYNC };

static int open_named(struct named_file *file, char *path, int flags) {
    /* For any other access, the host refuses a directory by itself. */
    if ((flags & O_ACCMODE) == O_RDONLY || (flags & O_DIRECTORY)) {
        int error = __semihost_is_directory(path);
        if (error && (flags & O_DIRECTORY))
            return error;
        file->directory = !error;
    }
    if (file->directory && (flags & O_CREAT))
        return flags & O_EXCL ? -EEXIST : -EISDIR;
    file->open.operations = &__semihost_file_operations;
    file->open.flags = flags & KEPT_FLAGS;
    file->name_hash = __semihost_hash(path);
    return __semihost_open(&file->host, path, flags);
}

static int open_path(char *path, void *context) {
    int flags = *(int *)context;
    /* All that can fail on this side comes first, so that a failed open leaves no file behind. */
    int fd = __semihost_free_descriptor(0);
    if (fd < 0)
        return fd;
    struct named_file *file = __semihost_allocate(sizeof *file);
    int error = file ? open_named(file, path, flags) : -ENOMEM;
    if (!error)
        return __semihost_install(fd, &file->open, flags & O_CLOEXEC);
    __semihost_release(file);
    return error;
}

static int open_console(int flags) {
    int stream = (flags & O_ACCMODE) == O_RDONLY ? 0 : flags & O_APPEND ? 2 : 1;
    semihost_lock();
    int fd = __semihost_free_descriptor(0);
    if (fd >= 0)
        fd = __semihost_install(fd, &__semihost_console_files[stream], flags & O_CLOEXEC);
    return (int)__semihost_leave(fd);
}

OVERRIDABLE int _open(const char *name, int flags, ...) {
    if ((flags & O_ACCMODE) == O_ACCMODE)
        return (int)__semihost_result(-EINVAL);
    if (name && strcmp(name, ":tt") == 0)
        return open_console(flags);
    return __semihost_on_path(name, open_path, &flags);
}
