/* ftell and fgetpos both come through the first of these. */
#include "libc/streams/streams.h"

__typeof__(_ftello_r) __real__ftello_r, __wrap__ftello_r;
__typeof__(ftello) __real_ftello, __wrap_ftello;

OVERRIDABLE off_t __wrap__ftello_r(struct _reent *reent, FILE *stream) {
    return __real__ftello_r(reent, stream);
}

OVERRIDABLE off_t __wrap_ftello(FILE *stream) {
    return __real_ftello(stream);
}
