/* freopen, fcloseall and the full newlib's exit come through this. See descriptor_hooks.c. */
#include "libc/stdio/buffer.h"
#include "syscalls/call.h"

LINK_STREAM_CLOSING;

__typeof__(_fclose_r) __real__fclose_r, __wrap__fclose_r;

OVERRIDABLE int __wrap__fclose_r(struct _reent *reent, FILE *stream) {
    return __real__fclose_r(reent, stream);
}
