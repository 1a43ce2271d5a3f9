/* fseek, fsetpos and rewind all come through the first of these. */
#include "libc/streams/streams.h"

__typeof__(_fseeko_r) __real__fseeko_r, __wrap__fseeko_r;
__typeof__(fseeko) __real_fseeko, __wrap_fseeko;

OVERRIDABLE int __wrap__fseeko_r(struct _reent *reent, FILE *stream, off_t offset, int whence) {
    return __real__fseeko_r(reent, stream, offset, whence);
}

OVERRIDABLE int __wrap_fseeko(FILE *stream, off_t offset, int whence) {
    return __real_fseeko(stream, offset, whence);
}
