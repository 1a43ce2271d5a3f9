/* Apart from fseek.c, which would bring in newlib's fseeko beside a program's own. */
#include "libc/streams/streams.h"

LINK_SEEKING;

__typeof__(fseeko) __real_fseeko, __wrap_fseeko;

OVERRIDABLE int __wrap_fseeko(FILE *stream, off_t offset, int whence) {
    return __real_fseeko(stream, offset, whence);
}
