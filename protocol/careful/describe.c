/* The status of an open file. Only its kind and its size can be known. */
#include "protocol/careful/parts.h"

enum { BLOCK_SIZE = 1024, STAT_BLOCK = 512 };

static mode_t kind_of(struct host_file *file) {
    if (file->found.directory)
        return S_IFDIR | 0111;
    if (file->seekable)
        return file->found.device ? S_IFCHR : S_IFREG;
    return __semihost_careful_is_terminal(file) ? S_IFCHR : S_IFIFO;
}

int __semihost_describe(struct host_file *file, bool writable, struct stat *status) {
    long length = file->found.directory ? 0 : __semihost_careful_length(file);
    if (length < 0)
        return (int)length;
    mode_t permissions = file->stream ? 0600 : writable ? 0644 : 0444;
    *status = (struct stat){.st_mode = kind_of(file) | permissions,
                            .st_nlink = 1,
                            .st_size = length,
                            .st_blksize = BLOCK_SIZE,
                            .st_blocks = length / STAT_BLOCK + (length % STAT_BLOCK != 0),
                            /* newlib's are 16 bits each. */
                            .st_ino = (uint16_t)file->found.name_hash,
                            .st_dev = file->found.name_hash >> 17};
    return 0;
}

int __semihost_careful_file_status(struct host_file *file, struct stat *status) {
    return __semihost_describe(file, true, status);
}
