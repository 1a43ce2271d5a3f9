/* What can be learnt about a name, and done to it, without a command. */
#include "protocol/standard/quirks.h"

static int opens(const char *path, enum semihost_mode mode) {
    struct host_file file;
    int error = __semihost_open_mode(&file, path, mode);
    if (!error)
        semihost_sys_close(file.handle);
    return error == -EISDIR ? 0 : error; /* pyOCD cannot open a directory. */
}

int __semihost_exists(const char *path) {
    /* Renaming a file to itself changes nothing. Unlike opening, it needs no permission to read,
     * does not wait on a FIFO and sees a dangling link. */
    return __semihost_rename(path, path) == 0 ? 0 : opens(path, SEMIHOST_MODE_RB);
}

/* No operation gives a file's kind. But "path/." opens only if `path` is a directory. */
int __semihost_is_directory(char *path) {
    char *end = path + __semihost_strlen(path);
    end[0] = '/';
    end[1] = '.';
    end[2] = 0;
    int error = opens(path, SEMIHOST_MODE_RB);
    end[0] = 0;
    /* A directory that may not be read still gives itself away when it is opened for writing. */
    return error == -EACCES ? opens(path, SEMIHOST_MODE_R_PLUS_B) : error;
}

bool __semihost_links_to_directory(char *path) {
    /* Opening follows links, so it cannot tell one from a directory. rename does not follow them:
     * given "name/", it accepts a directory, and refuses a link to one with ENOTDIR. */
    char *end = path + __semihost_strlen(path);
    end[0] = '/';
    end[1] = 0;
    int error = __semihost_rename(path, path);
    end[0] = 0;
    return error == -ENOTDIR;
}

/* pyOCD and probe-rs fail these two and leave a stale errno. */
static int unsupported(void) {
    return host_is_absent() ? -ENODEV : -ENOSYS;
}

int __semihost_remove(const char *path) {
    if (__semihost_host_is(HOST_MINIMAL))
        return unsupported();
    return semihost_sys_remove(path) == 0 ? 0 : __semihost_last_error();
}

int __semihost_rename(const char *from, const char *to) {
    if (__semihost_host_is(HOST_MINIMAL))
        return unsupported();
    return semihost_sys_rename(from, to) == 0 ? 0 : __semihost_last_error();
}
