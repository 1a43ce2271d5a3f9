/* getentropy and getrandom. */
#include <sys/random.h>

#include "syscalls/call.h"

enum { MOST_BYTES = 256 };

OVERRIDABLE int _getentropy(void *data, size_t size) {
    int error = size > MOST_BYTES ? -EIO : can_receive(data, size) ? 0 : -EFAULT;
    __semihost_lock();
    return (int)__semihost_leave(error ? error : __semihost_entropy(data, size));
}

OVERRIDABLE int getentropy(void *data, size_t size) {
    return _getentropy(data, size);
}

/* Through the hook, which a board may have filled in. */
OVERRIDABLE ssize_t getrandom(void *data, size_t size, unsigned flags) {
    if (flags & ~(GRND_NONBLOCK | GRND_RANDOM))
        return __semihost_result(-EINVAL);
    for (size_t done = 0; done < size; done += MOST_BYTES)
        if (_getentropy((char *)data + done, size - done < MOST_BYTES ? size - done : MOST_BYTES))
            return -1;
    return (ssize_t)size;
}
