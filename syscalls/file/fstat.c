#include <string.h>

#include "syscalls/file/file.h"

enum { BLOCK_SIZE = 1024, STAT_BLOCK = 512 };

static void describe_kind(struct stat *status, mode_t mode) {
    memset(status, 0, sizeof *status);
    status->st_mode = mode;
    status->st_nlink = 1;
    status->st_blksize = BLOCK_SIZE;
}

static mode_t stream_kind(struct open_file *file) {
    return is_terminal(file) ? S_IFCHR : S_IFIFO;
}

int __semihost_describe(struct named_file *file, bool writable, struct stat *status) {
    long length = file->directory ? 0 : __semihost_length(&file->host);
    if (length < 0)
        return (int)length;
    mode_t kind = file->directory        ? S_IFDIR | 0111
                  : !file->host.seekable ? stream_kind(&file->open)
                  : file->host.device    ? S_IFCHR
                                         : S_IFREG;
    describe_kind(status, kind | (writable ? 0644 : 0444));
    status->st_size = length;
    status->st_blocks = length / STAT_BLOCK + (length % STAT_BLOCK != 0);
    /* newlib's are 16 bits each. */
    status->st_ino = (uint16_t)file->name_hash;
    status->st_dev = file->name_hash >> 17;
    return 0;
}

OVERRIDABLE int _fstat(int fd, struct stat *status) {
    struct open_file *file = __semihost_enter(fd);
    int result = file ? 0 : -EBADF;
    if (file && is_console(file))
        describe_kind(status, stream_kind(file) | 0600);
    else if (file)
        result = __semihost_describe(as_named(file), true, status);
    return (int)__semihost_leave(result);
}
