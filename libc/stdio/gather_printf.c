#include <stdarg.h>

#include "libc/stdio/gather.h"
#include "libc/stdio/nano_sizes.h"
#include "syscalls/hooks.h"

int __real__vfprintf_r(struct _reent *reent, FILE *stream, const char *format, va_list arguments);
int __wrap__vfprintf_r(struct _reent *reent, FILE *stream, const char *format, va_list arguments);

OVERRIDABLE int __wrap__vfprintf_r(struct _reent *reent, FILE *stream, const char *format,
                                   va_list arguments) {
    SIMPLIFY_SIZES(format, printf);
    stream = __semihost_gather(stream);
    return __semihost_scatter(stream, __real__vfprintf_r(reent, stream, format, arguments));
}

UNDER_THREADS_TOO(_vfprintf_r);
