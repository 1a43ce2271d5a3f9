/* readv and writev. Each is one transfer on Linux: it waits at most once, and to a pipe or with
 * O_APPEND it is atomic. So the parts go through one buffer, unless the heap has no room for it. */
#include <sys/uio.h>

#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

#if !LEAN
__asm__(".global __semihost_takes_descriptors"); /* See libc/needs_service.c. */
#endif

static ssize_t total_of(const struct iovec *parts, int count) {
    ssize_t total = 0;
    bool valid = count >= 0 && count <= UIO_MAXIOV;
    for (int i = 0; valid && i < count; i++)
        valid = !__builtin_add_overflow(total, parts[i].iov_len, &total);
    return __semihost_result(valid ? total : -EINVAL);
}

static ssize_t part_by_part(int fd, const struct iovec *parts, int count, bool writing) {
    ssize_t done = 0;
    for (const struct iovec *part = parts; part < parts + count; part++) {
        ssize_t moved = writing ? _write(fd, part->iov_base, part->iov_len)
                                : _read(fd, part->iov_base, part->iov_len);
        if (moved < 0)
            return done ? done : -1;
        done += moved;
        if ((size_t)moved < part->iov_len)
            break;
    }
    return done;
}

/* Copies the first `size` bytes between `whole` and the parts. */
static void copy(char *whole, size_t size, const struct iovec *part, bool to_parts) {
    for (size_t length; size; size -= length, whole += length, part++) {
        length = part->iov_len < size ? part->iov_len : size;
        memcpy(to_parts ? part->iov_base : whole, to_parts ? whole : part->iov_base, length);
    }
}

static ssize_t transfer(int fd, const struct iovec *parts, int count, bool writing) {
    ssize_t total = total_of(parts, count);
    char *whole = total >= 0 && count != 1 ? __semihost_allocate((size_t)total + 1) : NULL;
    if (!whole)
        return total < 0 ? -1 : part_by_part(fd, parts, count, writing);
    if (writing)
        copy(whole, total, parts, false);
    ssize_t moved = writing ? _write(fd, whole, total) : _read(fd, whole, total);
    if (!writing && moved > 0)
        copy(whole, moved, parts, true);
    __semihost_release(whole);
    return moved;
}

OVERRIDABLE ssize_t readv(int fd, const struct iovec *parts, int count) {
    return transfer(fd, parts, count, false);
}

OVERRIDABLE ssize_t writev(int fd, const struct iovec *parts, int count) {
    return transfer(fd, parts, count, true);
}
