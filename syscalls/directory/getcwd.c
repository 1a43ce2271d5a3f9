/* getcwd and realpath, which both give an absolute path. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

/* A caller's buffer for realpath has PATH_MAX bytes, but newlib's <sys/param.h> makes that smaller
 * than our <limits.h> does, and there is no telling which the caller saw. */
enum { SMALLEST_PATH_MAX = 1024 };

/* Copies `path` and frees it. As on Linux, a null `buffer` asks for one from malloc, and a `size`
 * of 0 for the size that is needed. */
static int give(char *path, char **buffer, size_t size) {
    size_t needed = strlen(path) + 1;
    int error = size && size < needed ? -ERANGE : 0;
    if (!error && !*buffer && !(*buffer = malloc(size ? size : needed)))
        error = -ENOMEM;
    if (!error)
        memcpy(*buffer, path, needed);
    __semihost_release(path);
    return error;
}

OVERRIDABLE char *getcwd(char *buffer, size_t size) {
    char *path;
    __semihost_lock();
    int error = buffer && !size ? -EINVAL : host_working_directory(&path);
    if (!error)
        error = give(path, &buffer, size);
    __semihost_leave(error);
    return error ? NULL : buffer;
}

OVERRIDABLE char *realpath(const char *text, char *buffer) {
    char *path;
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    if (!error)
        error = __semihost_real_path(&name, &path);
    if (!error)
        error = give(path, &buffer, buffer ? SMALLEST_PATH_MAX : 0);
    if (error == -EFAULT || error == -ERANGE)
        error = error == -ERANGE ? -ENAMETOOLONG : -EINVAL;
    __semihost_leave(error);
    return error ? NULL : buffer;
}
