/* A handle for the flags of open. */
#include "protocol/standard/standard.h"

enum semihost_mode __semihost_mode_for(int flags) {
    int access = flags & O_ACCMODE;
    if (flags & O_TRUNC)
        return access == O_WRONLY ? SEMIHOST_MODE_WB : SEMIHOST_MODE_W_PLUS_B;
    if (access != O_RDWR)
        return access == O_WRONLY ? SEMIHOST_MODE_AB : SEMIHOST_MODE_RB;
    return flags & O_APPEND ? SEMIHOST_MODE_A_PLUS_B : SEMIHOST_MODE_R_PLUS_B;
}

intptr_t __semihost_open_handle(const char *path, enum semihost_mode mode, bool creates) {
    intptr_t handle = semihost_sys_open(path, mode);
    if (handle != -1 || !creates || mode >= SEMIHOST_MODE_W)
        return handle;
    /* Modes r and r+ make no file. Mode a does, and harms none that is there after all. */
    handle = semihost_sys_open(path, SEMIHOST_MODE_AB);
    if (handle == -1)
        return -1;
    semihost_sys_close(handle);
    return semihost_sys_open(path, mode);
}
