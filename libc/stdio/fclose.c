/* Apart from fclose_r.c, which would bring in newlib's fclose beside a program's own. */
#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

LINK_STREAM_CLOSING;

__typeof__(fclose) __real_fclose, __wrap_fclose;

OVERRIDABLE int __wrap_fclose(FILE *stream) {
    return __real_fclose(stream);
}
