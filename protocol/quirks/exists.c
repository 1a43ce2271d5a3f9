/* Whether a name is there. */
#include "protocol/quirks/quirks.h"

int __semihost_can_open(const char *path, enum semihost_mode mode) {
    intptr_t handle = semihost_sys_open(path, mode);
    if (handle == -1)
        return __semihost_open_error(mode);
    semihost_sys_close(handle);
    return 0;
}

bool __semihost_can_rename(const char *path) {
    return !has_quirk(QUIRK_ONLY_OPENS) && semihost_sys_rename(path, path) == 0;
}

int __semihost_exists(const char *path) {
    /* Unlike opening, renaming needs no permission to read, does not wait on a FIFO and sees a
     * dangling link. */
    int error = __semihost_can_rename(path) ? 0 : __semihost_can_open(path, SEMIHOST_MODE_RB);
    return error == -EISDIR ? 0 : error; /* Some hosts cannot open a directory. */
}
