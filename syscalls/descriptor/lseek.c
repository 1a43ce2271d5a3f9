#include "syscalls/descriptor/table.h"

OVERRIDABLE off_t _lseek(int fd, off_t offset, int whence) {
    struct open_file *file = __semihost_enter(fd);
    long result = -EBADF;
    if (file)
        result = is_console(file) ? host_seek_stream(stream_of(file), offset, whence)
                                  : file->operations->seek(file, offset, whence);
    return __semihost_leave(result);
}
