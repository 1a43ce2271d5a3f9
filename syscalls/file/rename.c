#include <stdio.h>

#include "syscalls/file/file.h"

OVERRIDABLE int _rename(const char *from, const char *to) {
    __semihost_lock();
    int error = check_name(from);
    if (!error)
        error = check_name(to);
    return (int)__semihost_leave(
        error ? error
              : host_rename(&(struct host_name){NULL, from}, &(struct host_name){NULL, to}));
}

/* newlib's own goes through link and unlink, and so cannot replace a file. */
OVERRIDABLE int rename(const char *from, const char *to) {
    return _rename(from, to);
}
