/* A handle for the flags of open. */
#include "protocol/standard/standard.h"

intptr_t __semihost_open_handle(const char *path, int flags) {
    enum semihost_mode mode = mode_for(flags);
    intptr_t handle = semihost_sys_open(path, mode);
    if (handle != -1 || !(flags & O_CREAT) || mode >= SEMIHOST_MODE_W)
        return handle;
    /* Modes r and r+ make no file. Mode a does, and harms none that is there after all. */
    handle = semihost_sys_open(path, SEMIHOST_MODE_AB);
    if (handle == -1)
        return -1;
    semihost_sys_close(handle);
    return semihost_sys_open(path, mode);
}
