/* Making, moving and removing names. */
#include "protocol/service/ask.h"

int __semihost_service_unlink(const struct host_name *name) {
    return (int)ASK_ABOUT(name, SERVICE_UNLINK);
}

int __semihost_service_remove_directory(const struct host_name *name) {
    return (int)ASK_ABOUT(name, SERVICE_UNLINK, .numbers = {AT_REMOVEDIR});
}

int __semihost_service_rename(const struct host_name *from, const struct host_name *to) {
    return (int)ASK_ABOUT(to, SERVICE_RENAME, .numbers = {handle_of(from->file)},
                          .first = bytes_of(from->text));
}

int __semihost_service_make_directory(const struct host_name *name, mode_t mode) {
    return (int)ASK_ABOUT(name, SERVICE_MKDIR, .numbers = {mode});
}

int __semihost_make_fifo(const struct host_name *name, mode_t mode) {
    return (int)ASK_ABOUT(name, SERVICE_MKFIFO, .numbers = {mode});
}

int __semihost_hard_link(const struct host_name *from, const struct host_name *to, int flags) {
    return (int)ASK_ABOUT(to, SERVICE_LINK, .numbers = {handle_of(from->file), flags},
                          .first = bytes_of(from->text));
}

int __semihost_symbolic_link(const char *target, const struct host_name *name) {
    return (int)ASK_ABOUT(name, SERVICE_SYMLINK, .first = bytes_of(target));
}

long __semihost_read_link(const struct host_name *name, char *target, size_t size) {
    return ASK_ABOUT(name, SERVICE_READLINK, .answer = target, .room = size);
}
