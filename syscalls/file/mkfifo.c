#include "syscalls/file/file.h"

static int make_at(int directory, const char *text, mode_t mode) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, 0, 0);
    return (int)__semihost_leave(error ? error : __semihost_make_fifo(&name, mode));
}

OVERRIDABLE int mkfifo(const char *name, mode_t mode) {
    return make_at(AT_FDCWD, name, mode);
}

OVERRIDABLE int mkfifoat(int directory, const char *name, mode_t mode) {
    return make_at(directory, name, mode);
}
