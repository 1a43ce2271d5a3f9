/* ftell and fgetpos both come through this. */
#include "libc/streams/streams.h"

LINK_SEEKING;

__typeof__(_ftello_r) __real__ftello_r, __wrap__ftello_r;

OVERRIDABLE off_t __wrap__ftello_r(struct _reent *reent, FILE *stream) {
    return __real__ftello_r(reent, stream);
}
