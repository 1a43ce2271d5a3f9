#include <stdarg.h>

#include "libc/stdio/gather.h"

int __real_vfprintf(FILE *stream, const char *format, va_list arguments);
int __wrap_vfprintf(FILE *stream, const char *format, va_list arguments);

__attribute__((weak)) int __wrap_vfprintf(FILE *stream, const char *format, va_list arguments) {
    struct gather gather;
    int count = __real_vfprintf(__semihost_gather(&gather, stream), format, arguments);
    return __semihost_scatter(&gather) ? count : EOF;
}
