/* The meaning of read, write, lseek and close for a named file. */
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

long __semihost_read_at(struct named_file *file, void *data, size_t size, long offset) {
    return file->directory ? -EISDIR : __semihost_read(&file->host, data, size, offset);
}

long __semihost_write_at(struct named_file *file, const void *data, size_t size, long *offset) {
    if (size && (file->open.flags & O_APPEND)) {
        long end = __semihost_length(&file->host);
        if (end < 0)
            return end;
        *offset = end;
    }
    return __semihost_write(&file->host, data, size, *offset);
}

static long advance(struct named_file *file, long count) {
    if (count > 0 && file->host.seekable)
        file->offset += count;
    return count;
}

static long read_file(struct open_file *open, void *data, size_t size) {
    struct named_file *file = as_named(open);
    return advance(file, __semihost_read_at(file, data, size, file->offset));
}

static long write_file(struct open_file *open, const void *data, size_t size) {
    struct named_file *file = as_named(open);
    return advance(file, __semihost_write_at(file, data, size, &file->offset));
}

static long seek_file(struct open_file *open, long offset, int whence) {
    struct named_file *file = as_named(open);
    if (whence != SEEK_SET && whence != SEEK_CUR && whence != SEEK_END)
        return -EINVAL;
    if (!file->host.seekable)
        return -ESPIPE;
    long base = whence == SEEK_END ? __semihost_length(&file->host) : 0;
    if (base < 0)
        return base;
    if (__builtin_add_overflow(whence == SEEK_CUR ? file->offset : base, offset, &offset))
        return -EOVERFLOW;
    if (offset < 0)
        return -EINVAL;
    file->offset = offset;
    return offset;
}

static int release_file(struct open_file *open) {
    if (--open->references)
        return 0;
    int error = semihost_sys_close(as_named(open)->host.handle) ? __semihost_last_error() : 0;
    __semihost_release(open);
    return error;
}

const struct file_operations __semihost_file_operations = {read_file, write_file, seek_file,
                                                           release_file};
