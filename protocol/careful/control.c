/* What can be asked of an open file, besides its data. */
#include "protocol/careful/parts.h"

int __semihost_careful_flags(struct host_file *file, int flags) {
    (void)file;
    return flags;
}

int __semihost_careful_set_flags(struct host_file *file, int flags) {
    if (file->found.host_appends && file->appends && !(flags & O_APPEND))
        return -ENOTSUP;
    /* No host can read a terminal or a pipe without waiting. */
    if (!file->seekable && (flags & O_ACCMODE) != O_WRONLY && (flags & O_NONBLOCK))
        return -ENOTSUP;
    file->appends = flags & O_APPEND;
    return 0;
}

/* Every completed write is with the host already. No operation asks the host to go further. */
int __semihost_careful_fsync(struct host_file *file) {
    return file->seekable ? 0 : -EINVAL;
}

bool __semihost_careful_is_terminal(struct host_file *file) {
    intptr_t handle = file->stream ? __semihost_console(file->stream - 1) : file->handle;
    int answer = file->seekable || handle == -1 ? 0 : semihost_sys_istty(handle);
    return answer == 1 || (answer > 1 && has_quirk(QUIRK_ANY_TRUTH));
}
