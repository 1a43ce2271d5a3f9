/* The flags of open that no mode of fopen comes near. Each is refused where it would matter. */
#include "protocol/careful/parts.h"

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
static int check_non_blocking(const char *path) {
    intptr_t handle =
        has_quirk(QUIRK_EMPTIES_ON_UPDATE) ? -1 : semihost_sys_open(path, SEMIHOST_MODE_R_PLUS_B);
    if (handle == -1)
        return 0;
    int error = semihost_sys_seek(handle, 0) == 0 ? 0 : -ENOTSUP;
    semihost_sys_close(handle);
    return error;
}

int __semihost_check_rare_flags(char *path, int flags) {
    int error = flags & O_DIRECTORY ? __semihost_is_directory(path) : 0;
    if (!error && (flags & O_NOFOLLOW))
        error = check_no_follow(path);
    if (!error && (flags & O_NONBLOCK))
        error = check_non_blocking(path);
    return error;
}
