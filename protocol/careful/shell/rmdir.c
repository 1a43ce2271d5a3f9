#include "protocol/careful/path.h"
#include "protocol/careful/shell/script.h"

static int rmdir_path(char *path, void *context) {
    (void)context;
    int error = __semihost_is_directory(path);
    if (error)
        return error;
    if (__semihost_links_to_directory(path))
        return -ENOTDIR;
    error = change_name(path, NULL);
    if (error == -EISDIR) /* The host's SYS_REMOVE takes files only. */
        error = __semihost_script("rmdir \"$p\"", path, 0, NULL);
    __semihost_check_working_directory(DIRECTORY_REMOVED);
    return error;
}

int __semihost_careful_remove_directory(const struct host_name *name) {
    return __semihost_on_path(name, rmdir_path, NULL);
}
