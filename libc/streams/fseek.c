/* fseek, fsetpos and rewind all come through this. */
#include "libc/streams/streams.h"

LINK_SEEKING;

__typeof__(_fseeko_r) __real__fseeko_r, __wrap__fseeko_r;

OVERRIDABLE int __wrap__fseeko_r(struct _reent *reent, FILE *stream, off_t offset, int whence) {
    return __real__fseeko_r(reent, stream, offset, whence);
}
