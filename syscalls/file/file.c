/* The meaning of read, write, lseek and close for a named file. */
#include <unistd.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

enum { KEPT_FLAGS = O_ACCMODE | O_APPEND | O_NONBLOCK | O_SYNC };

/* stdio may leave nothing of a small heap, so the first few files take none of it. In the lean link
 * none does, so that open needs no malloc. */
enum { FIRST_FILES = LEAN ? FIRST_DESCRIPTORS - STANDARD_STREAMS : 4 };
static struct named_file first_files[FIRST_FILES];

void __semihost_discard_file(struct named_file *file) {
    if (LEAN || (uintptr_t)file - (uintptr_t)first_files < sizeof first_files)
        memset(file, 0, sizeof *file);
    else
        __semihost_release(file);
}

#if !LEAN
static long read_file(struct open_file *open, void *data, size_t size) {
    return host_read(&as_named(open)->host, data, size);
}

static long write_file(struct open_file *open, const void *data, size_t size) {
    return host_write(&as_named(open)->host, data, size);
}

static long seek_file(struct open_file *open, long offset, int whence) {
    return host_seek(&as_named(open)->host, offset, whence);
}
#endif

static int release_file(struct open_file *open, int fd) {
    bool last = --open->references == 0;
    int error = host_close(&as_named(open)->host, fd, last);
    if (last)
        __semihost_discard_file(as_named(open));
    return error;
}

static const struct file_operations operations = {
#if !LEAN
    read_file, write_file, seek_file,
#endif
    .release = release_file};

struct named_file *__semihost_new_file(int flags) {
    struct named_file *file = first_files;
    while (file < first_files + FIRST_FILES && file->open.operations)
        file++;
    if (file == first_files + FIRST_FILES)
        file = LEAN ? NULL : __semihost_allocate(sizeof *file);
    if (file)
        file->open = (struct open_file){&operations, flags & KEPT_FLAGS, 0};
    return file;
}
