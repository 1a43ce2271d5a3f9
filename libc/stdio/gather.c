/* printf's buffer for an unbuffered stream. On the stack it would not fit a small task, and the
 * heap may be what the message is about. So there is one, static, and its user holds the lock. A
 * handler that finds it in use prints a character at a time. */
#include "libc/stdio/gather.h"
#include "protocol/lock.h"
#include "protocol/operations/operation.h"

static struct {
    FILE *volatile original; /* Null while this is free. */
    FILE copy;               /* NOLINT(misc-non-copyable-objects) */
    unsigned char bytes[128];
} gathered;

FILE *__semihost_gather(FILE *stream) {
    FILE *original = __semihost_unbuffered(stream), *copy = &gathered.copy;
    if (!original)
        return stream;
    __semihost_lock();
    if (gathered.original) {
        __semihost_unlock();
        return stream;
    }
    gathered.original = original;
    __semihost_copy(copy, original, sizeof(FILE));
    copy->_flags = (short)((copy->_flags & ~__SNBF) | __SWR);
    copy->_bf._base = copy->_p = gathered.bytes;
    copy->_bf._size = copy->_w = sizeof gathered.bytes;
    copy->_lbfsize = 0;
    return copy;
}

int __semihost_scatter(FILE *printed_to, int count) {
    if (printed_to != &gathered.copy)
        return count;
    if (fflush(printed_to) != 0)
        count = EOF;
    gathered.original->_flags |= printed_to->_flags & __SERR;
    gathered.original = NULL;
    __semihost_unlock();
    return count;
}

void __semihost_abandon_gathering(void) {
    gathered.original = NULL;
}
