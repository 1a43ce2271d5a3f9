/* Removing and renaming by the program's names. */
#include "protocol/careful/path.h"

static int unlink_path(char *path, void *context) {
    (void)context;
    /* SYS_REMOVE would take an empty directory too. */
    if (__semihost_known(__semihost_hash(path)) == FILE_UNKNOWN &&
        __semihost_is_directory(path) == 0 && !__semihost_links_to_directory(path))
        return -EISDIR;
    return change_name(path, NULL);
}

int __semihost_careful_unlink(const struct host_name *name) {
    return __semihost_on_path(name, unlink_path, NULL);
}

static int remove_directory(char *path, void *context) {
    (void)context;
    int error = change_name(path, NULL);
    __semihost_check_working_directory(DIRECTORY_REMOVED);
    return error;
}

int __semihost_careful_remove_known_directory(const struct host_name *name) {
    return __semihost_on_path(name, remove_directory, NULL);
}

static int rename_to(char *to, void *from) {
    return change_name(from, to);
}

static int rename_from(char *from, void *to) {
    return __semihost_on_path(to, rename_to, from);
}

int __semihost_careful_rename(const struct host_name *from, const struct host_name *to) {
    int error = __semihost_on_path(from, rename_from, (void *)to);
    __semihost_check_working_directory(DIRECTORY_LOST);
    return error;
}
