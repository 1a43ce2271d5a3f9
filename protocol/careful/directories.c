/* Whether a name is a directory's, without a command. */
#include "protocol/careful/parts.h"

/* No operation gives a file's kind. But "path/." opens only if `path` is a directory, or if the
 * host tidies names before it opens them. The two are told apart by mode a, which harms nothing
 * that exists, and which only a directory refuses with EISDIR. */
static enum { CLOSED, OPEN_FILE, OPEN_DIRECTORY } open_as_directory(char *path) {
    char *end = path + __semihost_strlen(path);
    end[0] = '/';
    end[1] = '.';
    end[2] = 0;
    intptr_t handle = semihost_sys_open(path, SEMIHOST_MODE_RB);
    end[0] = 0;
    if (handle == -1)
        return CLOSED;
    semihost_sys_close(handle);
    return __semihost_can_open(path, SEMIHOST_MODE_AB) == -EISDIR ? OPEN_DIRECTORY : OPEN_FILE;
}

bool __semihost_is_readable_directory(char *path) {
    return open_as_directory(path) == OPEN_DIRECTORY;
}

int __semihost_is_directory(char *path) {
    int outcome = open_as_directory(path);
    if (outcome != CLOSED)
        return outcome == OPEN_DIRECTORY ? 0 : -ENOTDIR;
    int error = __semihost_open_error(SEMIHOST_MODE_RB);
    /* A directory that may not be read still gives itself away when it is opened for writing. */
    if (error == -EACCES)
        error = __semihost_can_open(path, SEMIHOST_MODE_R_PLUS_B);
    return error == -EISDIR ? 0 : error ? error : -ENOTDIR;
}

bool __semihost_links_to_directory(char *path) {
    /* Opening follows links, so it cannot tell one from a directory. rename does not follow them:
     * given "name/", it accepts a directory, and refuses a link to one with ENOTDIR. */
    char *end = path + __semihost_strlen(path);
    end[0] = '/';
    end[1] = 0;
    bool is_link = !__semihost_can_rename(path) && semihost_sys_errno() == ENOTDIR;
    end[0] = 0;
    return is_link;
}
