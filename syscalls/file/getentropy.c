/* Random bytes from the host. */
#include <unistd.h>

#include "syscalls/call.h"

enum { MOST_BYTES = 256 };

static int read_random(char *data, size_t size) {
    struct host_file file;
    if (size > MOST_BYTES)
        return -EIO;
    if (__semihost_open_mode(&file, "/dev/urandom", SEMIHOST_MODE_RB))
        return -ENOSYS;
    file.seekable = false;
    long count = 1;
    for (; size && (count = __semihost_read(&file, data, size, 0)) > 0; size -= count)
        data += count;
    semihost_sys_close(file.handle);
    return size ? -EIO : 0;
}

OVERRIDABLE int _getentropy(void *data, size_t size) {
    semihost_lock();
    return (int)__semihost_leave(read_random(data, size));
}

OVERRIDABLE int getentropy(void *data, size_t size) {
    return _getentropy(data, size);
}
