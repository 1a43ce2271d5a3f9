/* Apart from ftell.c, which would bring in newlib's ftello beside a program's own. */
#include "libc/streams/streams.h"

LINK_SEEKING;

__typeof__(ftello) __real_ftello, __wrap_ftello;

OVERRIDABLE off_t __wrap_ftello(FILE *stream) {
    return __real_ftello(stream);
}
