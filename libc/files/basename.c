/* POSIX's basename and dirname. newlib's source has both, but its dirname of "a//b" is "a/". */
#include <libgen.h>
#include <string.h>

#include "libc/files/path_parts.h"
#include "syscalls/hooks.h"

/* Writes only if there is something to cut, so that a constant may be passed otherwise. */
static char *cut(char *path, size_t length) {
    if (path[length])
        path[length] = 0;
    return path;
}

OVERRIDABLE char *basename(char *path) {
    if (!path || !*path)
        return ".";
    size_t end = before_slashes(path, strlen(path)), start = before_last_part(path, end);
    return cut(path, end) + (start < end ? start : 0);
}

OVERRIDABLE char *dirname(char *path) {
    size_t start = path ? before_last_part(path, before_slashes(path, strlen(path))) : 0;
    return start ? cut(path, before_slashes(path, start)) : ".";
}
