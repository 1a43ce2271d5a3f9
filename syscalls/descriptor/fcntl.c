#include <stdarg.h>

#include "syscalls/file/file.h"

enum { CHANGEABLE_FLAGS = O_APPEND | O_NONBLOCK };

static int duplicate(struct open_file *file, int lowest, bool close_on_exec) {
    if (lowest < 0 || lowest >= DESCRIPTOR_LIMIT)
        return -EINVAL;
    int copy = __semihost_free_descriptor(lowest);
    return copy < 0 ? copy : __semihost_install(copy, file, close_on_exec);
}

static int set_flags(struct open_file *file, int flags) {
    flags = (file->flags & ~CHANGEABLE_FLAGS) | (flags & CHANGEABLE_FLAGS);
    int error = host_set_flags(host_file_of(file), flags);
    if (!error)
        file->flags = flags;
    return error;
}

static int control(int fd, struct open_file *file, int command, int argument) {
    switch (command) {
    case F_DUPFD:
    case F_DUPFD_CLOEXEC:
        return duplicate(file, argument, command == F_DUPFD_CLOEXEC);
    case F_GETFD:
        return __semihost_closes_on_exec(fd) ? FD_CLOEXEC : 0;
    case F_SETFD:
        return __semihost_install(fd, file, argument & FD_CLOEXEC) < 0 ? -ENOMEM : 0;
    case F_GETFL:
        return file->flags;
    case F_SETFL:
        return set_flags(file, argument);
    case F_GETLK:
    case F_SETLK:
    case F_SETLKW:
        return -ENOLCK;
    default:
        return -EINVAL;
    }
}

OVERRIDABLE int _fcntl(int fd, int command, int argument) {
    struct open_file *file = __semihost_enter(fd);
    return (int)__semihost_leave(file ? control(fd, file, command, argument) : -EBADF);
}

/* newlib's own gives ENOSYS without calling the hook. */
OVERRIDABLE int fcntl(int fd, int command, ...) {
    va_list arguments;
    va_start(arguments, command);
    int argument = command == F_GETFD || command == F_GETFL ? 0 : va_arg(arguments, int);
    va_end(arguments);
    return _fcntl(fd, command, argument);
}
