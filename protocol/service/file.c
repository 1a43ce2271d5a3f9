/* Opening, closing and transfers.
 *
 * A request takes two traps and a second process, where the emulator's own read or write takes one
 * trap. So the emulator opens an ordinary file too, by the name of the service's descriptor, and
 * the data goes that way, with the offset kept on this side. The emulator cannot say why a transfer
 * has moved nothing, so such a one is made again by the service, which can. */
#include <unistd.h>

#include "protocol/service/ask.h"

_Static_assert((int)HOST_KEEPS_OFFSET == (int)SERVICE_OWN_OFFSET, "offsets go as they are");
_Static_assert((int)HOST_NUMBER_TAKEN == (int)SERVICE_NUMBER_TAKEN, "results go as they are");
_Static_assert(HOST_O_NAMELESS == SERVICE_O_NAMELESS, "flags go as they are");

static bool is_direct(const struct host_file *file) {
    return file->offset != HOST_KEEPS_OFFSET;
}

int __semihost_service_open(struct host_file *file, const struct host_name *name,
                            const struct host_opening *opening) {
    struct service_file opened;
    long handle =
        ASK_ABOUT(name, SERVICE_OPEN, .numbers = {opening->flags, opening->mode, opening->fd},
                  .answer = &opened, .room = sizeof opened);
    if (handle < 0)
        return (int)handle;
    file->number = (int16_t)handle;
    file->seekable = opened.seekable;
    file->interactive = opened.terminal;
    /* This fails if the file's mode forbids it, as for one just created with mode 0444. */
    enum semihost_mode mode =
        (opening->flags & O_ACCMODE) == O_RDONLY ? SEMIHOST_MODE_RB : SEMIHOST_MODE_R_PLUS_B;
    file->handle = opened.path[0] ? semihost_sys_open(opened.path, mode) : -1;
    file->offset = file->handle == -1 ? HOST_KEEPS_OFFSET : 0;
    return 0;
}

int __semihost_service_close(struct host_file *file, int fd, bool last) {
    bool failed = last && is_direct(file) && semihost_sys_close(file->handle) != 0;
    int error = (int)ASK(SERVICE_CLOSE, .file = file, .numbers = {last, fd});
    return failed && !error ? -EIO : error;
}

long __semihost_service_read(struct host_file *file, void *data, size_t size, long offset) {
    long count =
        is_direct(file) ? __semihost_transfer(file, SEMIHOST_SYS_READ, data, size, offset) : 0;
    if (count > 0)
        return count;
    return __semihost_ask_to_read(file->number, data, size, offset);
}

long __semihost_service_write(struct host_file *file, const void *data, size_t size, long *offset) {
    long count =
        is_direct(file) ? __semihost_transfer(file, SEMIHOST_SYS_WRITE, data, size, *offset) : 0;
    if (count > 0)
        return count;
    return __semihost_ask_to_write(file->number, data, size, *offset);
}

long __semihost_service_seek(struct host_file *file, long offset, int whence) {
    return __semihost_ask_to_seek(file->number, offset, whence);
}

/* Only asked while the offset is kept on this side, so the service's is free to be moved. */
long __semihost_service_length(struct host_file *file) {
    return __semihost_service_seek(file, 0, SEEK_END);
}

int __semihost_hand_over(struct host_file *file) {
    if (!is_direct(file))
        return 0;
    long result = __semihost_service_seek(file, file->offset, SEEK_SET);
    if (result < 0)
        return (int)result;
    file->offset = HOST_KEEPS_OFFSET;
    return semihost_sys_close(file->handle) ? -EIO : 0;
}
