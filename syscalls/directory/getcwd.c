#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/call.h"

/* As on Linux, a null `buffer` asks for one from malloc, and a `size` of 0 for the size needed. */
static int copy_out(const char *path, char **buffer, size_t size) {
    size_t needed = strlen(path) + 1;
    if (size && size < needed)
        return -ERANGE;
    if (!*buffer)
        *buffer = malloc(size ? size : needed);
    if (!*buffer)
        return -ENOMEM;
    memcpy(*buffer, path, needed);
    return 0;
}

OVERRIDABLE char *getcwd(char *buffer, size_t size) {
    char *path = NULL;
    semihost_lock();
    int error = buffer && !size ? -EINVAL : host_working_directory(&path);
    if (!error) {
        error = copy_out(path, &buffer, size);
        __semihost_release(path);
    }
    return __semihost_leave(error) == 0 ? buffer : NULL;
}
