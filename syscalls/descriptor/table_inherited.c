/* Under semihost-run a program starts with its caller's descriptors, as on Linux. To ask for them
 * takes traps, so that is put off until the program names a number that is not in the table, or
 * wants a new one. open need not ask, since the service refuses it a number that is taken. */
#include "protocol/memory.h"
#include "syscalls/file/file.h"

/* The operations of file.c would bring in the code for every other host. */

static long read_inherited(struct open_file *open, void *data, size_t size) {
    return __semihost_service_read(&as_named(open)->host, data, size, HOST_KEEPS_OFFSET);
}

static long write_inherited(struct open_file *open, const void *data, size_t size) {
    return __semihost_service_write(&as_named(open)->host, data, size, &(long){HOST_KEEPS_OFFSET});
}

static long seek_inherited(struct open_file *open, long offset, int whence) {
    return __semihost_service_seek(&as_named(open)->host, offset, whence);
}

static int release_inherited(struct open_file *open, int fd) {
    bool last = --open->references == 0;
    int error = __semihost_service_close(&as_named(open)->host, fd, last);
    if (last)
        __semihost_release(open);
    return error;
}

int __semihost_inherit(void) {
    static const struct file_operations operations = {read_inherited, write_inherited,
                                                      seek_inherited, release_inherited};
    static int next = STANDARD_STREAMS;
    struct host_file host;
    for (int flags; next < DESCRIPTOR_LIMIT; next++) {
        int fd = __semihost_next_inherited(next, &host, &flags);
        if (fd == -EBUSY)
            return fd;
        next = fd < 0 ? DESCRIPTOR_LIMIT : fd;
        if (fd < 0 || file_of(fd))
            continue;
        struct named_file *file =
            __semihost_free_descriptor(fd) < 0 ? NULL : __semihost_allocate(sizeof *file);
        if (!file)
            return -ENOMEM;
        *file = (struct named_file){{&operations, (uint16_t)flags, 0}, host};
        __semihost_install(fd, &file->open, false);
        __semihost_note_descriptor(&file->host, fd);
    }
    return 0;
}

/* In place of the weak one in table.c. */
struct open_file *__semihost_enter(int fd) {
    __semihost_lock();
    return find_file(fd);
}
