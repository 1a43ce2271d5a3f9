/* Streams that append. Every stream gets its mode from newlib's __sflags, so standing in front of
 * that brings this file into just the programs that can have one. */
#include <reent.h>
#include <unistd.h>

#include "libc/stdio/buffer.h"
#include "syscalls/descriptor/table.h"

typedef int mode_parser(struct _reent *reent, const char *mode, int *open_flags);
mode_parser __real___sflags, __wrap___sflags;

OVERRIDABLE int __wrap___sflags(struct _reent *reent, const char *mode, int *open_flags) {
    return __real___sflags(reent, mode, open_flags);
}

/* newlib seeks to the end before each write. That takes a trap, and is needless if the descriptor
 * appends too. */
void __semihost_prepare_to_append(struct _reent *reent, int fd) {
    struct open_file *file = __semihost_enter(fd);
    bool appends = file && (file->flags & O_APPEND);
    semihost_unlock();
    if (!appends)
        _lseek_r(reent, fd, 0, SEEK_END);
}
