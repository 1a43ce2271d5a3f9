#include <fcntl.h>

#include "syscalls/hooks.h"

OVERRIDABLE int creat(const char *name, mode_t mode) {
    return _open(name, O_WRONLY | O_CREAT | O_TRUNC, mode);
}
