#include <stdarg.h>

#include "syscalls/file/file.h"

OVERRIDABLE int openat(int directory, const char *text, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = takes_mode(flags) ? va_arg(arguments, int) : 0;
    va_end(arguments);
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, 0, 0);
    return (int)__semihost_leave(
        error ? error : __semihost_open_name(&name, &(struct host_opening){flags, mode, -1}));
}
