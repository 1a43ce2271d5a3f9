#include <stdarg.h>

#include "syscalls/file/file.h"

/* Only a program that opens files gains from large stdio buffers, so this is the file that brings
 * their code into the link. It calls nothing there, and the code stays only if stdio does. */
#if !LEAN
__asm__(".global __semihost_choose_buffer");
#endif

/* Inline, because open has the deepest stack of a program that does without stdio. */
static inline __attribute__((always_inline)) int open_name(const struct host_name *name,
                                                           struct host_opening *opening) {
    if ((opening->flags & O_ACCMODE) == O_ACCMODE)
        return -EINVAL;
    struct named_file *file = __semihost_new_file(opening->flags);
    if (!file)
        return LEAN ? -EMFILE : -ENOMEM;
    /* All that can fail on this side comes first, so that a failed open leaves no file behind. */
    int error;
    do {
        opening->fd = __semihost_free_descriptor(opening->fd + 1);
        error = opening->fd < 0 ? opening->fd : host_open(&file->host, name, opening);
    } while (!LEAN && error == -HOST_NUMBER_TAKEN);
    if (error) {
        __semihost_discard_file(file);
        return error;
    }
    return __semihost_install(opening->fd, &file->open, opening->flags & O_CLOEXEC);
}

int __semihost_open_name(const struct host_name *name, struct host_opening *opening) {
    return open_name(name, opening);
}

static int open_console(int flags) {
    int stream = (flags & O_ACCMODE) == O_RDONLY ? 0 : flags & O_APPEND ? 2 : 1;
    int fd = __semihost_free_descriptor(0);
    return fd < 0 ? fd
                  : __semihost_install(fd, &__semihost_console_files[stream], flags & O_CLOEXEC);
}

/* Not by strcmp, which takes over 400 bytes on Arm. */
static bool names_console(const char *name) {
    return name[0] == ':' && name[1] == 't' && name[2] == 't' && !name[3];
}

OVERRIDABLE int _open(const char *name, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    mode_t mode = takes_mode(flags) ? va_arg(arguments, int) : 0;
    va_end(arguments);
    __semihost_lock();
    int result = check_name(name);
    if (!result)
        result = names_console(name) ? open_console(flags)
                                     : open_name(&(struct host_name){NULL, name},
                                                 &(struct host_opening){flags, mode, -1});
    return (int)__semihost_leave(result);
}
