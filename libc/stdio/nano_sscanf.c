#include "libc/stdio/nano_sizes.h"

int __real___ssvfscanf_r(struct _reent *reent, FILE *text, const char *format, va_list arguments);
int __wrap___ssvfscanf_r(struct _reent *reent, FILE *text, const char *format, va_list arguments);

__attribute__((weak)) int __wrap___ssvfscanf_r(struct _reent *reent, FILE *text, const char *format,
                                               va_list arguments) {
    SIMPLIFY_SIZES(format, scanf);
    return __real___ssvfscanf_r(reent, text, format, arguments);
}
