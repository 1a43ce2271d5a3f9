#include "syscalls/file/file.h"

OVERRIDABLE int _unlink(const char *text) {
    __semihost_lock();
    int error = check_name(text);
    return (int)__semihost_leave(error ? error : host_unlink(&(struct host_name){NULL, text}));
}
