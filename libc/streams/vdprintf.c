/* Apart from dprintf.c, which would bring in newlib's vdprintf beside a program's own. */
#include <stdarg.h>

#include "libc/streams/streams.h"

LINK_INHERITED;

__typeof__(vdprintf) __real_vdprintf, __wrap_vdprintf;

OVERRIDABLE int __wrap_vdprintf(int fd, const char *format, va_list arguments) {
    return __real_vdprintf(fd, format, arguments);
}
