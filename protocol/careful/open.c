/* A file from its opening, by the program's name for it, to its closing. */
#include "protocol/careful/path.h"
#include "protocol/memory.h"

static bool starts_with(const char *text, const char *prefix) {
    while (*prefix && *text == *prefix)
        text++, prefix++;
    return !*prefix;
}

/* Deals with what no mode of fopen can say. Gives the flags to open the file with. */
static int settle_flags(char *path, int flags, bool is_known) {
    if ((flags & O_CREAT) && (flags & O_EXCL)) {
        int missing = __semihost_exists(path);
        if (!missing || missing == -EACCES)
            return missing ? missing : -EEXIST;
        flags &= ~O_TRUNC; /* If somebody else makes the file now, their data survives. */
    }
    int error = __semihost_check_rare_flags(path, flags);
    if (error)
        return error;
    /* A FIFO must be opened for writing alone, and every such mode creates. That does no harm once
     * ENOTDIR has shown that there is a file. */
    if (!(flags & O_CREAT) && ((flags & O_ACCMODE) == O_WRONLY || (flags & O_TRUNC)) && !is_known &&
        __semihost_is_directory(path) == -ENOTDIR)
        flags |= O_CREAT;
    return flags & (O_ACCMODE | O_CREAT | O_TRUNC | O_APPEND);
}

int __semihost_open(struct host_file *file, char *path, int flags) {
    struct findings *found = &file->found;
    found->name_hash = __semihost_hash(path);
    enum file_knowledge known = __semihost_known(found->name_hash);
    found->seeks = known != FILE_UNKNOWN;
    flags = settle_flags(path, flags, found->seeks);
    int error = flags < 0 ? flags : __semihost_open_for(file, path, flags);
    if (error || !file->seekable)
        return error;
    if (known == FILE_UNKNOWN) {
        /* For any other access, the host refuses a directory by itself. */
        found->directory =
            (flags & (O_ACCMODE | O_TRUNC)) == O_RDONLY && __semihost_is_readable_directory(path);
        found->device = starts_with(path, "/dev/") && !starts_with(path, "/dev/shm/") &&
                        __semihost_claimed_length(file) <= 0;
    }
    found->is_short = known == FILE_SHORT || (flags & O_TRUNC);
    if (!found->directory && !found->device)
        __semihost_remember(found->name_hash, found->is_short ? FILE_SHORT : FILE_REGULAR);
    return 0;
}

/* The host chooses the permissions of a new file. */
int __semihost_careful_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening) {
    char *path;
    int flags = opening->flags;
    int error = flags & HOST_O_NAMELESS ? -ENOSYS : __semihost_resolve(name, &path);
    if (error)
        return error;
    error = __semihost_open(file, path, flags);
    __semihost_release(path);
    if (error)
        return error;
    if (file->found.directory && (flags & O_CREAT)) {
        semihost_sys_close(file->handle);
        return -EISDIR;
    }
    file->appends = flags & O_APPEND;
    file->interactive = !file->seekable;
    file->offset = file->seekable ? 0 : HOST_KEEPS_OFFSET;
    return 0;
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
