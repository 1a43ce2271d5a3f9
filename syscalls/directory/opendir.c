/* Directory streams. They hold one entry at a time, so that a large directory needs no more RAM
 * than a small one. */
#include <dirent.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

struct __semihost_directory {
    int fd;
    /* Until closedir, the stream counts as one more user of the file. So it stays sound even if
     * the program closes the descriptor behind its back. */
    struct open_file *file;
    struct host_listing listing;
    struct dirent entry;
};

/* `name` is what `fd` was opened by, if that is known. */
static int open_stream(DIR **result, int fd, const char *name) {
    struct open_file *file = find_file(fd);
    if (!file || is_console(file))
        return file ? -ENOTDIR : -EBADF;
    DIR *directory = __semihost_allocate(sizeof *directory);
    if (!directory)
        return -ENOMEM;
    directory->fd = fd;
    directory->file = file;
    directory->listing.directory = host_file_of(file);
    int error = host_open_listing(&directory->listing, name);
    if (error) {
        __semihost_release(directory);
        return error;
    }
    file->references++;
    *result = directory;
    return 0;
}

OVERRIDABLE DIR *opendir(const char *text) {
    DIR *directory = NULL;
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    int fd = error ? error
                   : __semihost_open_name(
                         &name, &(struct host_opening){O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0, -1});
    error = fd < 0 ? fd : open_stream(&directory, fd, text);
    if (error && fd >= 0)
        __semihost_close(fd);
    __semihost_leave(error);
    return directory;
}

OVERRIDABLE DIR *fdopendir(int fd) {
    DIR *directory = NULL;
    __semihost_lock();
    int error = open_stream(&directory, fd, NULL);
    if (!error)
        __semihost_closes_on_exec[fd] = true;
    __semihost_leave(error);
    return directory;
}

OVERRIDABLE int dirfd(DIR *directory) {
    return directory->fd;
}

OVERRIDABLE struct dirent *readdir(DIR *directory) {
    __semihost_lock();
    long found = __semihost_leave(host_read_listing(&directory->listing, &directory->entry));
    return found == 1 ? &directory->entry : NULL;
}

OVERRIDABLE void rewinddir(DIR *directory) {
    __semihost_lock();
    host_rewind_listing(&directory->listing);
    __semihost_unlock();
}

OVERRIDABLE long telldir(DIR *directory) {
    return directory->listing.position;
}

OVERRIDABLE void seekdir(DIR *directory, long position) {
    directory->listing.position = position;
}

OVERRIDABLE int closedir(DIR *directory) {
    if (!directory)
        return (int)__semihost_result(-EINVAL);
    struct open_file *file = directory->file;
    int error = __semihost_enter(directory->fd) == file ? __semihost_close(directory->fd) : -EBADF;
    host_close_listing(&directory->listing);
    file->operations->release(file, -1);
    __semihost_release(directory);
    return (int)__semihost_leave(error);
}
