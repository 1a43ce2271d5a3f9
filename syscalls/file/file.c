/* The meaning of read, write, lseek and close for a named file. */
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

enum { KEPT_FLAGS = O_ACCMODE | O_APPEND | O_NONBLOCK | O_SYNC };

/* stdio may leave nothing of a small heap, so the first few files take none of it. */
enum { FIRST_FILES = 4 };
static struct named_file first_files[FIRST_FILES];

void __semihost_discard_file(struct named_file *file) {
    if ((uintptr_t)file - (uintptr_t)first_files < sizeof first_files)
        memset(file, 0, sizeof *file);
    else
        __semihost_release(file);
}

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
        __semihost_discard_file(as_named(open));
    return error;
}

struct named_file *__semihost_new_file(int flags) {
    static const struct file_operations operations = {read_file, write_file, seek_file,
                                                      release_file};
    struct named_file *file = first_files;
    while (file < first_files + FIRST_FILES && file->open.operations)
        file++;
    if (file == first_files + FIRST_FILES)
        file = __semihost_allocate(sizeof *file);
    if (file)
        file->open = (struct open_file){&operations, flags & KEPT_FLAGS, 0};
    return file;
}
