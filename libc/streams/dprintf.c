/* dprintf comes through this. */
#include <stdarg.h>

#include "libc/streams/streams.h"

LINK_INHERITED;

__typeof__(_vdprintf_r) __real__vdprintf_r, __wrap__vdprintf_r;

OVERRIDABLE int __wrap__vdprintf_r(struct _reent *reent, int fd, const char *format,
                                   va_list arguments) {
    return __real__vdprintf_r(reent, fd, format, arguments);
}
