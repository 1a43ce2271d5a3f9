/* Whole reads and writes, on hosts that move less than they are asked to or hide a failure. */
#include "protocol/quirks/probe_rs.h"
#include "protocol/quirks/pyocd.h"

enum { SYSFS_LENGTH = 4096 };

/* To be called after a transfer that has moved something. */
static void note_length(struct host_file *file) {
    if (file->seekable && file->position > file->found.known_length)
        file->found.known_length = file->position;
}

/* Every file in Linux's /sys claims the same length, whatever it holds. Such a file has ended if
 * the read before this one came short. */
static bool has_ended(const struct host_file *file, long length, long offset) {
    return length >= 0 && (length <= offset ||
                           (length == SYSFS_LENGTH && file->found.read_was_short && offset > 0));
}

/* Many hosts report a failed read as the end of the file. The file's length tells the two
 * apart. If that is to be trusted, it also saves a last read that would give nothing. */
long __semihost_careful_read(struct host_file *file, void *data, size_t size, long offset) {
    if (file->found.directory)
        return -EISDIR;
    drop_stale_data(file);
    size_t done = 0;
    bool retried = false;
    while (done < size) {
        long count = __semihost_transfer(file, SEMIHOST_SYS_READ, (char *)data + done,
                                         safe_read_size(file, size - done, offset), offset);
        if (count < 0)
            return done ? (long)done : count;
        done += count;
        offset += count;
        if (count)
            note_length(file);
        if (!file->seekable || file->found.device)
            break;
        bool asks = done < size && (!count || __semihost_trusts_lengths());
        long length = asks ? __semihost_claimed_length(file) : NO_LENGTH;
        if (has_ended(file, length, offset))
            break;
        if (count > 0) {
            file->found.read_was_short = done < size;
            continue;
        }
        /* Nothing came although there may be more. It may just have grown, so try once more. */
        if (retried)
            return done || length == NO_LENGTH ? (long)done : -EIO;
        retried = true;
    }
    return (long)done;
}

long __semihost_careful_write(struct host_file *file, const void *data, size_t size, long *offset) {
    if (size && file->appends && file->seekable) {
        long end = __semihost_careful_length(file);
        if (end < 0)
            return end;
        *offset = end;
    }
    size_t done = 0;
    while (done < size) {
        long count = __semihost_transfer(file, SEMIHOST_SYS_WRITE, (const char *)data + done,
                                         size - done, *offset + (long)done);
        /* A host that reports a failure as nothing written leaves a stale errno. */
        if (count <= 0)
            return done ? (long)done : count ? count : -EIO;
        done += count;
        note_length(file);
    }
    if (file->found.host_appends)
        file->position = -1;
    return (long)done;
}
