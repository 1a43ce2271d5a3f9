#include <stdio.h>

#include "syscalls/file/file.h"

OVERRIDABLE int renameat(int from_directory, const char *from_text, int to_directory,
                         const char *to_text) {
    struct host_name from, to;
    int error =
        __semihost_enter_names(&from, from_directory, from_text, &to, to_directory, to_text);
    return (int)__semihost_leave(error ? error : host_rename(&from, &to));
}
