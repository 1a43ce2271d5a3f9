#include <stdio.h>

#include "protocol/memory.h"
#include "syscalls/file/path.h"

static int rename_path(char *from, void *to_name) {
    char *to;
    int error = __semihost_resolve(to_name, &to);
    if (!error)
        error = __semihost_rename(from, to);
    __semihost_release(to);
    __semihost_check_working_directory(DIRECTORY_LOST);
    return error;
}

OVERRIDABLE int _rename(const char *from, const char *to) {
    return __semihost_on_path(from, rename_path, (void *)to);
}

/* newlib's own goes through link and unlink, and so cannot replace a file. */
OVERRIDABLE int rename(const char *from, const char *to) {
    return _rename(from, to);
}
