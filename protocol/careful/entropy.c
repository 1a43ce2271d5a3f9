/* Random bytes from the host. */
#include "protocol/careful/parts.h"

int __semihost_entropy(void *bytes, size_t size) {
    char *data = bytes;
    struct host_file file;
    if (has_quirk(QUIRK_ONLY_PRINTS) ||
        __semihost_open_mode(&file, "/dev/urandom", SEMIHOST_MODE_RB))
        return -ENOSYS;
    file.seekable = false;
    long count = 1;
    for (; size && (count = __semihost_careful_read(&file, data, size, 0)) > 0; size -= count)
        data += count;
    semihost_sys_close(file.handle);
    return size ? -EIO : 0;
}
