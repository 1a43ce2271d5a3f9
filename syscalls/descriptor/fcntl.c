#include <stdarg.h>

#include "syscalls/file/file.h"

enum { CHANGEABLE_FLAGS = O_APPEND | O_NONBLOCK };

static int duplicate(struct open_file *file, int lowest, bool close_on_exec) {
    if (lowest < 0 || lowest >= DESCRIPTOR_LIMIT)
        return -EINVAL;
    int copy = __semihost_new_number(lowest);
    return copy < 0 ? copy : __semihost_duplicate(file, copy, close_on_exec);
}

static int set_flags(struct open_file *file, int flags) {
    flags = (file->flags & ~CHANGEABLE_FLAGS) | (flags & CHANGEABLE_FLAGS);
    int error = host_set_flags(host_file_of(file), flags);
    if (!error)
        file->flags = flags;
    return error;
}

static bool is_lock(int command) {
    return command == F_GETLK || command == F_SETLK || command == F_SETLKW;
}

static int lock(struct open_file *file, int command, struct flock *range) {
    int error = range ? __semihost_lock_range(host_file_of(file), command, range) : -EFAULT;
    return error == -ENOSYS ? -ENOLCK : error;
}

static int control(int fd, struct open_file *file, int command, intptr_t argument) {
    switch (command) {
    case F_DUPFD:
    case F_DUPFD_CLOEXEC:
        return duplicate(file, (int)argument, command == F_DUPFD_CLOEXEC);
    case F_GETFD:
        return __semihost_closes_on_exec[fd] ? FD_CLOEXEC : 0;
    case F_SETFD:
        __semihost_closes_on_exec[fd] = argument & FD_CLOEXEC;
        return 0;
    case F_GETFL:
        return host_flags(host_file_of(file), file->flags);
    case F_SETFL:
        return set_flags(file, (int)argument);
    default:
        return is_lock(command) ? lock(file, command, (struct flock *)argument) : -EINVAL;
    }
}

static int control_descriptor(int fd, int command, intptr_t argument) {
    struct open_file *file = __semihost_enter(fd);
    return (int)__semihost_leave(file ? control(fd, file, command, argument) : -EBADF);
}

/* The hook takes an int, which on a 64-bit target cannot carry the address of a lock. */
static bool fits_hook(int command) {
    return !is_lock(command) || sizeof(void *) == sizeof(int);
}

OVERRIDABLE int _fcntl(int fd, int command, int argument) {
    if (!fits_hook(command))
        return (int)__semihost_result(-ENOLCK);
    return control_descriptor(fd, command, argument);
}

/* newlib's own gives ENOSYS without calling the hook. */
OVERRIDABLE int fcntl(int fd, int command, ...) {
    va_list arguments;
    va_start(arguments, command);
    intptr_t argument = 0;
    if (is_lock(command))
        argument = (intptr_t)va_arg(arguments, struct flock *);
    else if (command != F_GETFD && command != F_GETFL)
        argument = va_arg(arguments, int);
    va_end(arguments);
    return fits_hook(command) ? _fcntl(fd, command, (int)argument)
                              : control_descriptor(fd, command, argument);
}
