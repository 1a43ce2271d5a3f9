/* Beneath read and write, and beneath stdio where it passes its buffer by. */
#include "libc/asan/wrappers/transfer.h"

WRAPPER(ssize_t, _read, int fd, void *data, size_t size) {
    return has_filled(data, __real__read(fd, data, safe_size(data, size)), size, CALLER);
}

WRAPPER(ssize_t, _write, int fd, const void *data, size_t size) {
    READS(data, size);
    return __real__write(fd, data, size);
}

UNDER_THREADS_TOO(_read);
UNDER_THREADS_TOO(_write);
