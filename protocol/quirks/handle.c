/* One handle of the host's, and where it stands in its file. */
#include <limits.h>

#include "protocol/quirks/quirks.h"

int __semihost_adopt(struct host_file *file, intptr_t handle, enum semihost_mode mode) {
    if (handle == -1)
        return __semihost_open_error(mode);
    file->handle = handle;
    file->position = mode < SEMIHOST_MODE_A ? 0 : -1;
    file->seekable = true;
    file->appends = false;
    file->stream = 0;
    struct findings *found = &file->found;
    found->known_length = 0;
    found->readable = mode != SEMIHOST_MODE_WB && mode != SEMIHOST_MODE_AB;
    found->host_appends = mode >= SEMIHOST_MODE_A;
    found->device = found->directory = found->is_short = found->read_was_short = false;
    return 0;
}

int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode) {
    return __semihost_adopt(file, semihost_sys_open(path, mode), mode);
}

/* The specification leaves a seek past the end undefined. POSIX programs make holes that way, and
 * every known host passes it to its own lseek, so it is not made up out of writes here. */
int __semihost_seek(struct host_file *file, long offset) {
    if (!file->seekable || file->position == offset)
        return 0;
    file->position = -1;
    if (semihost_sys_seek(file->handle, offset) != 0)
        return __semihost_last_error();
    file->position = offset;
    return 0;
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
        /* The specification has no result for a failure. Only hosts that give -1 set errno. */
        return left == (size_t)-1 ? __semihost_last_error() : -EIO;
    }
    if (file->seekable)
        file->position += (long)(size - left);
    return (long)(size - left);
}
