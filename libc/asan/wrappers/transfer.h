/* A read may ask for more than its buffer holds, and is wrong only if that much comes. So it is
 * given the room that there is, and one byte more, which lands in a gap and does no harm. */
#ifndef SEMIHOST_TRANSFER_H
#define SEMIHOST_TRANSFER_H

#include "libc/asan/wrapper.h"

static inline size_t safe_size(void *data, size_t size) {
    size_t allowed = __semihost_accessible((uintptr_t)data, size);
    return allowed + (allowed < size);
}

static inline ssize_t has_filled(void *data, ssize_t count, size_t size, uintptr_t pc) {
    if (count > 0) /* A datagram's length may be more than was kept. */
        __semihost_check_access((uintptr_t)data, (size_t)count < size ? (size_t)count : size, WRITE,
                                pc);
    return count;
}

#endif
