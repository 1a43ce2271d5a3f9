/* newlib's remove knows only files. */
#include <stdio.h>

#include "syscalls/file/path.h"

static int remove_directory(char *path, void *context) {
    (void)context;
    int error = __semihost_remove(path);
    __semihost_check_working_directory(DIRECTORY_REMOVED);
    return error;
}

OVERRIDABLE int remove(const char *name) {
    if (_unlink(name) == 0)
        return 0;
    return errno == EISDIR ? __semihost_on_path(name, remove_directory, NULL) : -1;
}
