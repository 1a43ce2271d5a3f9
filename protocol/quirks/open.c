/* A handle that can do what the flags of open ask for, where the mode that standard/ gives for them
 * may not. Some hosts have no errno, so no ordinary open depends on the reason for a failure. */
#include "protocol/quirks/probe_rs.h"
#include "protocol/quirks/pyocd.h"
#include "protocol/quirks/renode.h"

/* The plain way, once it is known to do no harm. */
static int open_plainly(struct host_file *file, char *path, int flags) {
    enum semihost_mode mode = __semihost_mode_for(flags);
    bool creates = flags & O_CREAT;
    int error = creates ? check_parent(path) : 0;
    if (!error && mode == SEMIHOST_MODE_R_PLUS_B)
        error = check_update(path, creates);
    return error ? error
                 : __semihost_adopt(file, __semihost_open_handle(path, mode, creates), mode);
}

/* Where the host's own append works it is atomic, which ours is not. */
static bool leaves_append_to_host(int flags) {
    return (flags & O_APPEND) && !has_quirk(QUIRK_DROPS_APPEND);
}

/* For writing, and keeping the data. A handle that can read too is the most useful, and without
 * O_CREAT the only one that makes no file. */
static __attribute__((noinline)) int open_for_update(struct host_file *file, char *path,
                                                     int flags) {
    int create = flags & O_CREAT;
    if (create && leaves_append_to_host(flags) &&
        open_plainly(file, path, O_RDWR | O_APPEND | O_CREAT) == 0)
        return 0;
    int error = open_plainly(file, path, O_RDWR | create);
    if (error && (flags & O_ACCMODE) == O_WRONLY && (create || error == -ENOTSUP))
        return open_plainly(file, path, O_WRONLY | create);
    return error == -EIO && !create && __semihost_exists(path) == -ENOENT ? -ENOENT : error;
}

static int open_first(struct host_file *file, char *path, int flags) {
    int access = flags & O_ACCMODE;
    /* The modes that empty a file would also make it, so it must be shown to exist first. */
    bool only_empties = (flags & (O_TRUNC | O_CREAT)) == O_TRUNC;
    /* A handle that can read would make the program the reader of a FIFO. */
    bool may_write_to_fifo = access == O_WRONLY && (flags & O_CREAT) && !file->found.seeks;
    if (!only_empties && ((flags & O_TRUNC) || access == O_RDONLY || may_write_to_fifo))
        return open_plainly(file, path, flags);
    int error = open_for_update(file, path, only_empties ? O_WRONLY : flags);
    return error || !only_empties ? error : reopen(file, path, __semihost_mode_for(flags));
}

static bool probe_seeking(struct host_file *file) {
    if (!is_sure_to_seek(file)) {
        file->found.seeks = semihost_sys_seek(file->handle, 0) == 0;
        file->position = 0;
    }
    return file->seekable = file->found.seeks;
}

/* A write-only handle does for a FIFO or a terminal, and for a file that it has just emptied. But
 * mode a cannot write in the middle of a file, a failed seek may be the handle's fault, and a
 * length that is not trusted must be checked by reading. */
static bool is_good_enough(struct host_file *file, int flags) {
    bool seeks = probe_seeking(file);
    if ((flags & O_ACCMODE) == O_RDONLY || has_quirk(QUIRK_EMPTIES_ON_UPDATE))
        return true;
    if (file->found.readable)
        return file->found.host_appends || !leaves_append_to_host(flags);
    if (!seeks)
        return has_quirk(QUIRK_NO_SEEK_ERROR) || semihost_sys_errno() == ESPIPE;
    return !file->found.host_appends && !(flags & O_APPEND) && __semihost_trusts_lengths();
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
    return length != 0 && file->found.readable;
}

int __semihost_open_for(struct host_file *file, char *path, int flags) {
    __semihost_quirks(); /* They are found out here, where less of the stack is in use. */
    int error = open_first(file, path, flags);
    if (!error && !is_good_enough(file, flags))
        error = improve_handle(file, path, flags);
    if (error || !would_overwrite(file, flags))
        return error;
    semihost_sys_close(file->handle);
    return -ENOTSUP;
}
