/* A stream that appends must seek to the end before each write. That takes a trap, and is needless
 * if the descriptor appends too. */
#include <reent.h>

#include "libc/stdio/buffer.h"
#include "syscalls/descriptor/table.h"

void __semihost_prepare_to_append(struct _reent *reent, int fd) {
    struct open_file *file = __semihost_enter(fd);
    bool appends = file && (file->flags & O_APPEND);
    __semihost_unlock();
    if (!appends)
        _lseek_r(reent, fd, 0, SEEK_END);
}
