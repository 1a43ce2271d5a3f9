/* The meaning of read, write, lseek and close for a named file. */
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

static long advance(struct host_file *file, long count) {
    if (count > 0 && file->offset != HOST_KEEPS_OFFSET)
        file->offset += count;
    return count;
}

static long read_file(struct open_file *open, void *data, size_t size) {
    struct host_file *file = &as_named(open)->host;
    return advance(file, host_read(file, data, size, file->offset));
}

static long write_file(struct open_file *open, const void *data, size_t size) {
    struct host_file *file = &as_named(open)->host;
    return advance(file, host_write(file, data, size, &file->offset));
}

static long seek_file(struct open_file *open, long offset, int whence) {
    struct host_file *file = &as_named(open)->host;
    if (whence != SEEK_SET && whence != SEEK_CUR && whence != SEEK_END)
        return -EINVAL;
    if (file->offset == HOST_KEEPS_OFFSET)
        return host_seek(file, offset, whence);
    long base = whence == SEEK_END ? host_length(file) : whence == SEEK_CUR ? file->offset : 0;
    if (base < 0)
        return base;
    if (__builtin_add_overflow(base, offset, &offset))
        return -EOVERFLOW;
    if (offset < 0)
        return -EINVAL;
    file->offset = offset;
    return offset;
}

static int release_file(struct open_file *open, int fd) {
    bool last = --open->references == 0;
    int error = host_close(&as_named(open)->host, fd, last);
    if (last)
        __semihost_release(open);
    return error;
}

const struct file_operations __semihost_file_operations = {read_file, write_file, seek_file,
                                                           release_file};
