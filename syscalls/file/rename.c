#include <stdio.h>

#include "syscalls/file/file.h"

static int rename_at(int from_directory, const char *from_text, int to_directory,
                     const char *to_text) {
    struct host_name from, to;
    int error =
        __semihost_enter_names(&from, from_directory, from_text, &to, to_directory, to_text);
    return (int)__semihost_leave(error ? error : host_rename(&from, &to));
}

OVERRIDABLE int _rename(const char *from, const char *to) {
    return rename_at(AT_FDCWD, from, AT_FDCWD, to);
}

/* newlib's own goes through link and unlink, and so cannot replace a file. */
OVERRIDABLE int rename(const char *from, const char *to) {
    return _rename(from, to);
}

OVERRIDABLE int renameat(int from_directory, const char *from, int to_directory, const char *to) {
    return rename_at(from_directory, from, to_directory, to);
}
