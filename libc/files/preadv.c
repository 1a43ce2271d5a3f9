/* preadv and pwritev. A file that can seek never makes a call wait, so they go part by part. */
#include <sys/uio.h>
#include <unistd.h>

#include "syscalls/call.h"

static ssize_t transfer(int fd, const struct iovec *parts, int count, off_t offset, bool writing) {
    static const struct iovec nothing; /* With no parts, the descriptor is still checked. */
    if (count < 0 || count > UIO_MAXIOV)
        return __semihost_result(-EINVAL);
    const struct iovec *part = count ? parts : &nothing;
    for (ssize_t done = 0;; part++) {
        ssize_t moved = writing ? pwrite(fd, part->iov_base, part->iov_len, offset + done)
                                : pread(fd, part->iov_base, part->iov_len, offset + done);
        if (moved < 0)
            return done ? done : -1;
        done += moved;
        if ((size_t)moved < part->iov_len || --count <= 0)
            return done;
    }
}

OVERRIDABLE ssize_t preadv(int fd, const struct iovec *parts, int count, off_t offset) {
    return transfer(fd, parts, count, offset, false);
}

OVERRIDABLE ssize_t pwritev(int fd, const struct iovec *parts, int count, off_t offset) {
    return transfer(fd, parts, count, offset, true);
}
