/* Reads and writes at an offset. The host is asked to seek only if it is not there already. */
#include <limits.h>

#include "protocol/standard/quirks.h"

enum { SYSFS_LENGTH = 4096 };

static long moved(struct host_file *file, size_t size, size_t left) {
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

/* Seeks, and gives how much of `size` lies below the largest offset. */
static long prepare(struct host_file *file, size_t size, long offset) {
    size_t room = (size_t)LONG_MAX - offset;
    if (!room)
        return -EOVERFLOW;
    int error = __semihost_seek(file, offset);
    return error ? error : (long)(size < room ? size : room);
}

static long read_once(struct host_file *file, void *data, size_t size, long offset) {
    /* probe-rs reports a partial read wrongly, so it is never asked for more than there is. */
    if (__semihost_host_is(HOST_PROBE_RS)) {
        long length = __semihost_standard_length(file);
        if (length <= offset)
            return length < 0 ? length : 0;
        if (size > (size_t)(length - offset))
            size = length - offset;
    }
    long count = prepare(file, size, offset);
    return count < 0 ? count : moved(file, count, semihost_sys_read(file->handle, data, count));
}

/* QEMU and OpenOCD in File-I/O mode report a failed read as the end of the file. The file's length
 * tells the two apart. */
static bool is_end(struct host_file *file, long offset) {
    if (!file->seekable || file->device)
        return true;
    long length = __semihost_standard_length(file);
    if (length < 0)
        return false;
    /* Every file in Linux's /sys claims this length, whatever it holds. Such a file has ended if
     * the read before this one came short. */
    return length <= offset || (length == SYSFS_LENGTH && file->read_was_short && offset > 0);
}

long __semihost_standard_read(struct host_file *file, void *data, size_t size, long offset) {
    if (file->directory)
        return -EISDIR;
    size_t done = 0;
    bool retried = false;
    while (done < size) {
        long count = read_once(file, (char *)data + done, size - done, offset);
        if (count < 0)
            return done ? (long)done : count;
        done += count;
        offset += count;
        if (done < size && is_end(file, offset))
            break;
        if (count > 0) {
            file->read_was_short = done < size;
            continue;
        }
        /* Nothing came although there is more. The file may just have grown, so try once more. */
        if (retried)
            return done ? (long)done : -EIO;
        retried = true;
    }
    return (long)done;
}

long __semihost_standard_write(struct host_file *file, const void *data, size_t size,
                               long *offset) {
    if (size && file->appends && file->seekable) {
        long end = __semihost_standard_length(file);
        if (end < 0)
            return end;
        *offset = end;
    }
    size_t done = 0;
    while (done < size) {
        long count = prepare(file, size - done, *offset + (long)done);
        if (count > 0)
            count =
                moved(file, count, semihost_sys_write(file->handle, (char *)data + done, count));
        /* QEMU reports a failure as nothing written, and leaves a stale errno. */
        if (count <= 0)
            return done ? (long)done : count ? count : -EIO;
        done += count;
    }
    if (file->host_appends)
        file->position = -1;
    return (long)done;
}
