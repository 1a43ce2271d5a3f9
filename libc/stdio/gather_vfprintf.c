#include <stdarg.h>

#include "libc/stdio/gather.h"
#include "libc/stdio/nano_sizes.h"
#include "syscalls/hooks.h"

int __real_vfprintf(FILE *stream, const char *format, va_list arguments);
int __wrap_vfprintf(FILE *stream, const char *format, va_list arguments);

__attribute__((weak)) int __wrap_vfprintf(FILE *stream, const char *format, va_list arguments) {
    SIMPLIFY_SIZES(format, printf);
    stream = __semihost_gather(stream);
    return __semihost_scatter(stream, __real_vfprintf(stream, format, arguments));
}

UNDER_THREADS_TOO(vfprintf);
