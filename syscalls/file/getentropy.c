#include <unistd.h>

#include "syscalls/call.h"

enum { MOST_BYTES = 256 };

OVERRIDABLE int _getentropy(void *data, size_t size) {
    semihost_lock();
    return (int)__semihost_leave(size > MOST_BYTES ? -EIO : __semihost_entropy(data, size));
}

OVERRIDABLE int getentropy(void *data, size_t size) {
    return _getentropy(data, size);
}
