/* stat and lstat, by opening the file. */
#include <string.h>

#include "protocol/careful/path.h"

static int stat_path(char *path, void *status) {
    struct host_file file = {0};
    /* Opening for both directions shows what the file is, and does not wait on a FIFO. */
    int error = __semihost_open(&file, path, O_RDWR);
    if (error == -ENOENT)
        return error;
    file.found.directory = error == -EISDIR || (error && __semihost_is_directory(path) == 0);
    if (file.found.directory)
        return __semihost_describe(&file, true, status);
    bool writable = error != -EACCES && error != -EROFS;
    if (error)
        error = __semihost_open(&file, path, O_RDONLY);
    if (error)
        return error;
    error = __semihost_describe(&file, writable, status);
    semihost_sys_close(file.handle);
    return error;
}

static int lstat_path(char *path, void *context) {
    struct stat *status = context;
    int error = stat_path(path, status);
    if (path[strlen(path) - 1] == '/') /* That follows the link. */
        return error;
    bool dangles = (error == -ENOENT || error == -ELOOP) && __semihost_exists(path) == 0;
    if (!dangles && (error || !S_ISDIR(status->st_mode) || !__semihost_links_to_directory(path)))
        return error;
    *status = (struct stat){.st_mode = S_IFLNK | 0777, .st_nlink = 1};
    return 0;
}

int __semihost_careful_status(const struct host_name *name, struct stat *status, int flags) {
    if (!name->text)
        return __semihost_careful_file_status(name->file, status);
    return __semihost_on_path(name, flags & AT_SYMLINK_NOFOLLOW ? lstat_path : stat_path, status);
}
