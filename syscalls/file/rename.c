#include <stdio.h>

#include "syscalls/file/file.h"

static int rename_at(int from_directory, const char *from_text, int to_directory,
                     const char *to_text) {
    struct host_name from, to;
    int from_error = __semihost_enter_name(&from, from_directory, from_text, 0);
    int error = __semihost_enter_name(&to, to_directory, to_text, 0);
    semihost_unlock(); /* It has been taken twice. */
    return (int)__semihost_leave(from_error ? from_error : error ? error : host_rename(&from, &to));
}

OVERRIDABLE int _rename(const char *from, const char *to) {
    return rename_at(AT_FDCWD, from, AT_FDCWD, to);
}

/* newlib's own goes through link and unlink, and so cannot replace a file. */
OVERRIDABLE int rename(const char *from, const char *to) {
    return _rename(from, to);
}
