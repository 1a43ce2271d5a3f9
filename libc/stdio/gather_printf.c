#include <stdarg.h>

#include "libc/stdio/gather.h"
#include "libc/stdio/nano_sizes.h"

int __real__vfprintf_r(struct _reent *reent, FILE *stream, const char *format, va_list arguments);
int __wrap__vfprintf_r(struct _reent *reent, FILE *stream, const char *format, va_list arguments);

int __wrap__vfprintf_r(struct _reent *reent, FILE *stream, const char *format, va_list arguments) {
    SIMPLIFY_SIZES(format, true);
    struct gather gather;
    int count = __real__vfprintf_r(reent, __semihost_gather(&gather, stream), format, arguments);
    return __semihost_scatter(&gather) ? count : EOF;
}
