#include "syscalls/descriptor/table.h"

OVERRIDABLE int _close(int fd) {
    return (int)__semihost_leave(__semihost_enter(fd) ? __semihost_close(fd) : -EBADF);
}
