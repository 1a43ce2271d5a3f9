/* POSIX's basename and dirname. newlib's source has both, but its dirname of "a//b" is "a/". */
#include <libgen.h>
#include <string.h>

#include "syscalls/hooks.h"

/* Where the first `length` bytes of `path` end without their last slashes. A root keeps one. */
static size_t before_slashes(const char *path, size_t length) {
    while (length > 1 && path[length - 1] == '/')
        length--;
    return length;
}

static size_t before_last_part(const char *path, size_t length) {
    while (length && path[length - 1] != '/')
        length--;
    return length;
}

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
