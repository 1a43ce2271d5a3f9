/* access, by trying to open the file. */
#include <unistd.h>

#include "protocol/careful/path.h"

static int try_open(char *path, int flags) {
    struct host_file file;
    int error = __semihost_open(&file, path, flags);
    if (!error)
        semihost_sys_close(file.handle);
    return error;
}

static int access_path(char *path, void *context) {
    int mode = *(int *)context;
    if (__semihost_is_directory(path) == 0)
        return 0;
    /* Opening for both directions does not wait on a FIFO. */
    int error = try_open(path, O_RDWR);
    if (error == -ENOTSUP && (mode & W_OK))
        error = try_open(path, O_WRONLY);
    if (error && error != -ENOENT && !(mode & W_OK))
        error = try_open(path, O_RDONLY);
    if (error == -EACCES && mode == F_OK)
        error = __semihost_exists(path);
    return !error && (mode & X_OK) ? -ENOSYS : error;
}

int __semihost_careful_access(const struct host_name *name, int mode, int flags) {
    if (flags & AT_SYMLINK_NOFOLLOW)
        return -ENOSYS;
    return __semihost_on_path(name, access_path, &mode);
}
