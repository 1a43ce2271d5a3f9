/* One handle of the host's, and where it stands in its file. */
#include <limits.h>

#include "protocol/quirks/quirks.h"

int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode) {
    intptr_t handle = semihost_sys_open(path, mode);
    if (handle == -1)
        return __semihost_open_error(mode);
    file->handle = handle;
    file->position = mode < SEMIHOST_MODE_A ? 0 : -1;
    file->known_length = 0;
    file->readable = mode != SEMIHOST_MODE_WB && mode != SEMIHOST_MODE_AB;
    file->seekable = true;
    file->device = file->directory = file->appends = file->read_was_short = false;
    file->host_appends = mode >= SEMIHOST_MODE_A;
    file->length_checked = false;
    return 0;
}

int __semihost_seek(struct host_file *file, long offset) {
    if (!file->seekable || file->position == offset)
        return 0;
    file->position = -1;
    if (semihost_sys_seek(file->handle, offset) != 0)
        return __semihost_last_error();
    file->position = offset;
    return 0;
}

/* pyOCD reads ahead into a buffer, which does not see what another handle has written since. A seek
 * to a place outside that buffer empties it. */
void __semihost_drop_stale_data(struct host_file *file) {
    if (file->seekable && __semihost_host_is(HOST_PYOCD)) {
        semihost_sys_seek(file->handle, INT32_MAX);
        file->position = -1;
    }
}

long __semihost_transfer(struct host_file *file, uintptr_t operation, const void *data, size_t size,
                         long offset) {
    size_t room = (size_t)LONG_MAX - offset; /* Below the largest offset. */
    int error = room ? __semihost_seek(file, offset) : -EOVERFLOW;
    if (error)
        return error;
    if (size > room)
        size = room;
    size_t left = call3(operation, file->handle, (uintptr_t)data, size);
    if (left > size) {
        file->position = -1;
        /* OpenOCD and pyOCD give -1 and set errno; pyOCD in GDB mode gives size + 1. */
        return left == (size_t)-1 ? __semihost_last_error() : -EIO;
    }
    if (file->seekable && left < size) {
        file->position += (long)(size - left);
        if (file->position > file->known_length)
            file->known_length = file->position;
    }
    return (long)(size - left);
}
