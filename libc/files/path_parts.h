/* Finds the last part of a path, for basename, dirname and nftw. */
#ifndef SEMIHOST_PATH_PARTS_H
#define SEMIHOST_PATH_PARTS_H

#include <stddef.h>

/* Where the first `length` bytes of `path` end without their last slashes. A root keeps one. */
static inline size_t before_slashes(const char *path, size_t length) {
    while (length > 1 && path[length - 1] == '/')
        length--;
    return length;
}

static inline size_t before_last_part(const char *path, size_t length) {
    while (length && path[length - 1] != '/')
        length--;
    return length;
}

#endif
