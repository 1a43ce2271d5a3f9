#include "libc/asan/wrappers/transfer.h"

WRAPPER(ssize_t, pread, int fd, void *data, size_t size, off_t offset) {
    return has_filled(data, __real_pread(fd, data, safe_size(data, size), offset), size, CALLER);
}

WRAPPER(ssize_t, pwrite, int fd, const void *data, size_t size, off_t offset) {
    READS(data, size);
    return __real_pwrite(fd, data, size, offset);
}
