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

static int set_nonblocking(int fd, bool wanted) {
    int flags = fcntl(fd, F_GETFL);
    return flags < 0 ? -1 : fcntl(fd, F_SETFL, wanted ? flags | O_NONBLOCK : flags & ~O_NONBLOCK);
}

OVERRIDABLE int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (request == FIONBIO)
        return set_nonblocking(fd, *(int *)argument);
    struct host_name name;
    int error = __semihost_enter_file(&name, fd);
    return (int)__semihost_leave(error ? error : control(name.file, request, argument));
}
