/* The flags of open, out of the twelve modes of fopen. A mode that truncates is used for O_TRUNC
 * alone, and a mode that creates for O_CREAT alone. pyOCD's text modes alter data, so all are
 * binary. Some hosts have no errno, so no ordinary open depends on the reason for a failure. */
#include <fcntl.h>

#include "protocol/quirks/quirks.h"

/* The old handle is closed last, so that the reader of a FIFO sees no early end. But Renode lets a
 * file be open only once, so there is a second try. */
static int reopen(struct host_file *file, const char *path, enum semihost_mode mode) {
    intptr_t old = file->handle;
    int error = __semihost_open_mode(file, path, mode);
    semihost_sys_close(old);
    return error ? __semihost_open_mode(file, path, mode) : 0;
}

/* pyOCD makes any missing parent directories. */
static int open_creating(struct host_file *file, char *path, enum semihost_mode mode) {
    char *slash = path + __semihost_strlen(path);
    while (slash > path && *slash != '/')
        slash--;
    if (slash > path && __semihost_host_is(HOST_PYOCD)) {
        *slash = 0;
        int error = __semihost_exists(path);
        *slash = '/';
        if (error)
            return error;
    }
    return __semihost_open_mode(file, path, mode);
}

/* Where the host's own append works it is atomic, which ours is not. */
static bool leaves_append_to_host(int flags) {
    return (flags & O_APPEND) && !__semihost_host_is(HOST_MAY_IGNORE_APPEND);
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

static int open_existing(struct host_file *file, char *path, int access) {
    if (access == O_RDONLY)
        return __semihost_open_mode(file, path, SEMIHOST_MODE_RB);
    if (__semihost_host_is(HOST_PROBE_RS))
        return open_on_probe_rs(file, path, access);
    int error = __semihost_open_mode(file, path, SEMIHOST_MODE_R_PLUS_B);
    return error == -EIO && __semihost_exists(path) == -ENOENT ? -ENOENT : error;
}

static int open_keeping(struct host_file *file, char *path, int flags) {
    int access = flags & O_ACCMODE;
    /* Mode r+ would make the program the reader of a FIFO, so writing starts with mode a. That
     * creates a missing file, so without O_CREAT it waits for ENOTDIR to show that there is one. */
    if (access == O_WRONLY && !file->seek_checked &&
        ((flags & O_CREAT) || __semihost_is_directory(path) == -ENOTDIR))
        return open_creating(file, path, SEMIHOST_MODE_AB);
    if (access != O_RDONLY && (flags & O_CREAT) && leaves_append_to_host(flags) &&
        open_creating(file, path, SEMIHOST_MODE_A_PLUS_B) == 0)
        return 0;
    int error = open_existing(file, path, access);
    if (!error || !(flags & O_CREAT))
        return error;
    error = open_creating(file, path, SEMIHOST_MODE_AB);
    if (error || access == O_WRONLY)
        return error;
    semihost_sys_close(file->handle);
    return open_existing(file, path, access);
}

static int open_truncating(struct host_file *file, char *path, int flags) {
    enum semihost_mode mode =
        (flags & O_ACCMODE) == O_WRONLY ? SEMIHOST_MODE_WB : SEMIHOST_MODE_W_PLUS_B;
    if (flags & O_CREAT)
        return open_creating(file, path, mode);
    int error = open_keeping(file, path, O_WRONLY);
    return error ? error : reopen(file, path, mode);
}

/* A file that is known to seek need not be asked again, unless the handle is write-only: Renode can
 * seek only in a file that it can read. */
static bool probe_seeking(struct host_file *file) {
    if (!file->seek_checked || !file->readable) {
        file->seek_checked = semihost_sys_seek(file->handle, 0) == 0;
        file->position = 0;
    }
    return file->seekable = file->seek_checked;
}

/* A write-only handle does for a FIFO or a terminal, and for a file that it has just emptied. But
 * mode a cannot write in the middle of a file, a failed seek may be the handle's fault, and a
 * length that is not trusted must be checked by reading. */
static bool is_good_enough(struct host_file *file, int flags) {
    bool seeks = probe_seeking(file);
    if ((flags & O_ACCMODE) == O_RDONLY || __semihost_host_is(HOST_PROBE_RS))
        return true;
    if (file->readable)
        return file->host_appends || !leaves_append_to_host(flags);
    if (!seeks) /* pyOCD has no number for this error, and gives up if it is asked for one. */
        return __semihost_host_is(HOST_PYOCD) || semihost_sys_errno() == ESPIPE;
    return !file->host_appends && !(flags & O_APPEND) && __semihost_trusts_lengths();
}

static int improve_handle(struct host_file *file, const char *path, int flags) {
    bool appends = leaves_append_to_host(flags);
    int error = reopen(file, path, appends ? SEMIHOST_MODE_A_PLUS_B : SEMIHOST_MODE_R_PLUS_B);
    if (error && appends)
        error = __semihost_open_mode(file, path, SEMIHOST_MODE_R_PLUS_B);
    /* It may be written but not read. */
    if (error && (flags & O_ACCMODE) == O_WRONLY && (flags & (O_APPEND | O_TRUNC)))
        error = __semihost_open_mode(file, path,
                                     flags & O_APPEND ? SEMIHOST_MODE_AB : SEMIHOST_MODE_WB);
    if (!error)
        probe_seeking(file);
    return error;
}

/* With no seeking, only the host can find the end, and some do not. So there must be no data. */
static bool would_overwrite(struct host_file *file, int flags) {
    if (file->seekable || !(flags & O_APPEND) || (flags & O_ACCMODE) == O_RDONLY)
        return false;
    long length = __semihost_claimed_length(file);
    return length != 0 && file->readable;
}

static bool starts_with(const char *text, const char *prefix) {
    while (*prefix && *text == *prefix)
        text++, prefix++;
    return !*prefix;
}

static int open_handle(struct host_file *file, char *path, int flags) {
    if ((flags & O_CREAT) && (flags & O_EXCL)) {
        int missing = __semihost_exists(path);
        if (!missing || missing == -EACCES)
            return missing ? missing : -EEXIST;
        flags &= ~O_TRUNC; /* If somebody else makes the file now, their data survives. */
    }
    int error = __semihost_check_rare_flags(path, flags);
    if (!error)
        error = (flags & O_TRUNC ? open_truncating : open_keeping)(file, path, flags);
    if (!error && !is_good_enough(file, flags))
        error = improve_handle(file, path, flags);
    if (error || !would_overwrite(file, flags))
        return error;
    semihost_sys_close(file->handle);
    return -ENOTSUP;
}

int __semihost_open(struct host_file *file, char *path, int flags) {
    file->name_hash = __semihost_hash(path);
    enum file_knowledge known = __semihost_known(file->name_hash);
    file->seek_checked = known != FILE_UNKNOWN;
    int error = open_handle(file, path, flags);
    if (error || !file->seekable)
        return error;
    if (known == FILE_UNKNOWN) {
        /* For any other access, the host refuses a directory by itself. */
        file->directory =
            (flags & (O_ACCMODE | O_TRUNC)) == O_RDONLY && __semihost_is_readable_directory(path);
        file->device = starts_with(path, "/dev/") && !starts_with(path, "/dev/shm/") &&
                       __semihost_claimed_length(file) <= 0;
    }
    file->length_checked = known == FILE_SHORT || (flags & O_TRUNC);
    if (!file->directory && !file->device)
        __semihost_remember(file->name_hash, file->length_checked ? FILE_SHORT : FILE_REGULAR);
    return 0;
}
