#include <stdarg.h>
#include <sys/ioctl.h>

#include "syscalls/file/file.h"

static int control(struct host_file *file, unsigned long request, void *argument) {
    if (request == TIOCGWINSZ)
        return __semihost_window_size(file, argument);
    if (request != FIONREAD)
        return -ENOTTY;
    int waiting = __semihost_bytes_waiting(file);
    if (waiting >= 0)
        *(int *)argument = waiting;
    return waiting < 0 ? waiting : 0;
}

OVERRIDABLE int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : control(name.file, request, argument));
}
