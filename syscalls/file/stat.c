/* stat and lstat, by opening the file. */
#include <string.h>

#include "syscalls/file/file.h"
#include "syscalls/file/path.h"

static int stat_path(char *path, void *status) {
    struct named_file file = {.open.operations = &__semihost_file_operations,
                              .name_hash = __semihost_hash(path)};
    /* Opening for both directions shows what the file is, and does not wait on a FIFO. */
    int error = __semihost_open(&file.host, path, O_RDWR);
    if (error == -ENOENT)
        return error;
    file.directory = error == -EISDIR || (error && __semihost_is_directory(path) == 0);
    if (file.directory)
        return __semihost_describe(&file, true, status);
    bool writable = error != -EACCES && error != -EROFS;
    if (error)
        error = __semihost_open(&file.host, path, O_RDONLY);
    if (error)
        return error;
    error = __semihost_describe(&file, writable, status);
    semihost_sys_close(file.host.handle);
    return error;
}

OVERRIDABLE int _stat(const char *name, struct stat *status) {
    return __semihost_on_path(name, stat_path, status);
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

OVERRIDABLE int lstat(const char *name, struct stat *status) {
    return __semihost_on_path(name, lstat_path, status);
}
