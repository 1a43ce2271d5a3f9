#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int rmdir(const char *text) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0, 0);
    return (int)__semihost_leave(error ? error : host_remove_directory(&name));
}
