/* The flags of open, out of the twelve modes of fopen. A mode that truncates is used for O_TRUNC
 * alone, and a mode that creates for O_CREAT alone. pyOCD's text modes alter data, so all are
 * binary. */
#include <fcntl.h>

#include "protocol/standard/quirks.h"

/* The old handle is closed last, so that the reader of a FIFO sees no early end. */
static int reopen(struct host_file *file, const char *path, enum semihost_mode mode) {
    intptr_t old = file->handle;
    int error = __semihost_open_mode(file, path, mode);
    semihost_sys_close(old);
    return error;
}

/* pyOCD makes any missing parent directories. */
static int open_creating(struct host_file *file, char *path, enum semihost_mode mode) {
    char *slash = path + __semihost_strlen(path);
    while (slash > path && *slash != '/')
        slash--;
    if (slash > path && __semihost_host_is(HOST_MINIMAL) && !__semihost_host_is(HOST_PROBE_RS)) {
        *slash = 0;
        int error = __semihost_exists(path);
        *slash = '/';
        if (error)
            return error;
    }
    return __semihost_open_mode(file, path, mode);
}

/* probe-rs truncates in mode r+, and its mode a is a plain write-only one. */
static int open_on_probe_rs(struct host_file *file, const char *path, int access) {
    int error = __semihost_open_mode(file, path, SEMIHOST_MODE_RB);
    if (error)
        return error;
    if (access == O_WRONLY)
        return reopen(file, path, SEMIHOST_MODE_AB);
    if (semihost_sys_flen(file->handle) == 0)
        return reopen(file, path, SEMIHOST_MODE_R_PLUS_B);
    semihost_sys_close(file->handle);
    return -ENOTSUP;
}

/* One call may open the same name several times, and need ask only once that it can seek. */
static bool probe_seeking(struct host_file *file) {
    if (file->seekable && !file->seek_checked) {
        file->position = -1;
        file->seekable = __semihost_seek(file, 0) != -ESPIPE;
        file->seek_checked = file->seekable;
    }
    return file->seekable;
}

/* No mode is write-only and keeps the data without appending. Mode r+ is the nearest, but on a FIFO
 * it would make the program its own reader. So mode a comes first, and r+ only if that can seek. */
static int open_write_only(struct host_file *file, const char *path, int flags) {
    int error = __semihost_open_mode(file, path, SEMIHOST_MODE_AB);
    if (error || !probe_seeking(file))
        return error;
    intptr_t appending = file->handle;
    error = __semihost_open_mode(file, path, SEMIHOST_MODE_R_PLUS_B);
    if (error == -EACCES && (flags & (O_APPEND | O_TRUNC))) /* It may be written but not read. */
        return 0;
    semihost_sys_close(appending);
    return error;
}

static int open_existing(struct host_file *file, char *path, int flags) {
    int access = flags & O_ACCMODE;
    if (access == O_RDONLY)
        return __semihost_open_mode(file, path, SEMIHOST_MODE_RB);
    if (__semihost_host_is(HOST_PROBE_RS))
        return open_on_probe_rs(file, path, access);
    /* Mode a would create a missing file, so it is used only once ENOTDIR has shown that there is
     * one. It is not needed for a file that is known to seek. */
    if (access == O_WRONLY && !file->seek_checked && __semihost_is_directory(path) == -ENOTDIR)
        return open_write_only(file, path, flags);
    return __semihost_open_mode(file, path, SEMIHOST_MODE_R_PLUS_B);
}

static int open_keeping(struct host_file *file, char *path, int flags) {
    int error = open_existing(file, path, flags);
    if (error != -ENOENT || !(flags & O_CREAT))
        return error;
    error = open_creating(file, path, SEMIHOST_MODE_AB);
    if (error)
        return error;
    semihost_sys_close(file->handle);
    return open_existing(file, path, flags);
}

static int open_truncating(struct host_file *file, char *path, int flags) {
    /* Where SYS_FLEN is no use, finding the end of a file takes reading it. */
    bool write_only =
        (flags & (O_ACCMODE | O_APPEND)) == O_WRONLY && !__semihost_host_is(HOST_FALSE_FLEN);
    enum semihost_mode mode = write_only ? SEMIHOST_MODE_WB : SEMIHOST_MODE_W_PLUS_B;
    if (flags & O_CREAT)
        return open_creating(file, path, mode);
    int error = open_existing(file, path, O_WRONLY | O_TRUNC);
    return error ? error : reopen(file, path, mode);
}

static bool starts_with(const char *text, const char *prefix) {
    while (*prefix && *text == *prefix)
        text++, prefix++;
    return !*prefix;
}

/* No operation shows a link to a file, so one that exists cannot be opened with this flag. */
static int check_no_follow(char *path) {
    if (__semihost_exists(path) != 0)
        return 0;
    int error = __semihost_is_directory(path);
    if (error == -ENOENT || error == -ELOOP || (!error && __semihost_links_to_directory(path)))
        return -ELOOP;
    return error ? -ENOTSUP : 0;
}

/* O_NONBLOCK means nothing for a file, and cannot be had for a FIFO or a terminal. Opening a FIFO
 * to find out could wait, so it is opened for both directions, which does not. */
static int check_non_blocking(struct host_file *file, const char *path) {
    if (__semihost_host_is(HOST_PROBE_RS) ||
        __semihost_open_mode(file, path, SEMIHOST_MODE_R_PLUS_B))
        return 0;
    int error = probe_seeking(file) ? 0 : -ENOTSUP;
    semihost_sys_close(file->handle);
    return error;
}

int __semihost_open(struct host_file *file, char *path, int flags) {
    file->seek_checked = false;
    if ((flags & O_CREAT) && (flags & O_EXCL)) {
        int missing = __semihost_exists(path);
        if (missing != -ENOENT)
            return missing ? missing : -EEXIST;
        flags &= ~O_TRUNC; /* If somebody else makes the file now, their data survives. */
    }
    int error = flags & O_NOFOLLOW ? check_no_follow(path) : 0;
    if (!error && (flags & O_NONBLOCK))
        error = check_non_blocking(file, path);
    if (!error)
        error = (flags & O_TRUNC ? open_truncating : open_keeping)(file, path, flags);
    /* Where the host's own append works it is atomic, which ours is not. */
    if (!error && (flags & O_APPEND) && (flags & O_ACCMODE) != O_RDONLY && !file->host_appends &&
        !__semihost_host_is(HOST_MAY_IGNORE_APPEND))
        error = reopen(file, path, SEMIHOST_MODE_A_PLUS_B);
    if (error)
        return error;

    file->device = probe_seeking(file) && starts_with(path, "/dev/") &&
                   !starts_with(path, "/dev/shm/") && semihost_sys_flen(file->handle) == 0;
    return 0;
}
