/* open, by the modes of fopen. */
#include "protocol/lean/lean.h"

/* If not, the host's errno says why. */
static bool exists(const char *path) {
    /* Renaming a file to itself changes nothing and, unlike opening, does not wait on a FIFO. */
    if (semihost_sys_rename(path, path) == 0)
        return true;
    intptr_t handle = semihost_sys_open(path, SEMIHOST_MODE_RB);
    return handle != -1 && semihost_sys_close(handle) == 0;
}

int __semihost_lean_open_path(struct host_file *file, const char *path, int flags) {
    if (flags & (O_DIRECTORY | O_NOFOLLOW))
        return -ENOSYS;
    bool creates = flags & O_CREAT;
    enum semihost_mode mode = __semihost_mode_for(flags);
    /* No mode refuses a file that is there, and modes w and a make one that is not. */
    if ((creates ? flags & O_EXCL : mode >= SEMIHOST_MODE_W) && exists(path) == creates)
        return creates ? -EEXIST : __semihost_standard_error();
    intptr_t handle = __semihost_open_handle(path, mode, creates);
    /* Mode a is the only one that writes without reading or emptying, which is right for a FIFO.
     * But in a file it could not write in the middle. */
    if (handle != -1 && mode == SEMIHOST_MODE_AB && !(flags & O_APPEND) &&
        semihost_sys_seek(handle, 0) == 0) {
        semihost_sys_close(handle);
        handle = semihost_sys_open(path, SEMIHOST_MODE_R_PLUS_B);
    }
    file->handle = handle;
    file->appends = flags & O_APPEND;
    return handle == -1 ? __semihost_standard_error() : 0;
}
