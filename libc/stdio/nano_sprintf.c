#include "libc/stdio/nano_sizes.h"

int __real__svfprintf_r(struct _reent *reent, FILE *text, const char *format, va_list arguments);
int __wrap__svfprintf_r(struct _reent *reent, FILE *text, const char *format, va_list arguments);

__attribute__((weak)) int __wrap__svfprintf_r(struct _reent *reent, FILE *text, const char *format,
                                              va_list arguments) {
    SIMPLIFY_SIZES(format, printf);
    return __real__svfprintf_r(reent, text, format, arguments);
}
