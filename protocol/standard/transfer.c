/* Whole reads and writes, on hosts that move less than they are asked to or hide a failure. */
#include "protocol/standard/quirks.h"

enum { SYSFS_LENGTH = 4096 };

static long read_once(struct host_file *file, void *data, size_t size, long offset) {
    /* probe-rs reports a partial read wrongly, so it is never asked for more than there is. */
    if (__semihost_host_is(HOST_PROBE_RS)) {
        long length = __semihost_standard_length(file);
        if (length <= offset)
            return length < 0 ? length : 0;
        if (size > (size_t)(length - offset))
            size = length - offset;
    }
    return __semihost_transfer(file, SEMIHOST_SYS_READ, data, size, offset);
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
        long count = __semihost_transfer(file, SEMIHOST_SYS_WRITE, (const char *)data + done,
                                         size - done, *offset + (long)done);
        /* QEMU reports a failure as nothing written, and leaves a stale errno. */
        if (count <= 0)
            return done ? (long)done : count ? count : -EIO;
        done += count;
    }
    if (file->host_appends)
        file->position = -1;
    return (long)done;
}
