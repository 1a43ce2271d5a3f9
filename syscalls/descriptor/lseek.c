#include "syscalls/file/file.h"

static long seek(struct open_file *file, long offset, int whence) {
    if (whence != SEEK_SET && whence != SEEK_CUR && whence != SEEK_END)
        return -EINVAL;
    if (LEAN)
        return host_seek(host_file_of(file), offset, whence);
    return is_console(file) ? host_seek_stream(stream_of(file), offset, whence)
                            : file->operations->seek(file, offset, whence);
}

OVERRIDABLE off_t _lseek(int fd, off_t offset, int whence) {
    struct open_file *file = __semihost_enter(fd);
    return __semihost_leave(file ? seek(file, offset, whence) : -EBADF);
}
