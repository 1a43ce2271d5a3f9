#include "libc/stdio/nano_sizes.h"
#include "syscalls/hooks.h"

__typeof__(_vfscanf_r) __real__vfscanf_r, __wrap__vfscanf_r;
__typeof__(_vfscanf_r) __real___svfscanf_r, __wrap___svfscanf_r;

__attribute__((weak)) int __wrap__vfscanf_r(struct _reent *reent, FILE *stream, const char *format,
                                            va_list arguments) {
    SIMPLIFY_SIZES(format, scanf);
    return __real__vfscanf_r(reent, stream, format, arguments);
}

__attribute__((weak)) int __wrap___svfscanf_r(struct _reent *reent, FILE *stream,
                                              const char *format, va_list arguments) {
    SIMPLIFY_SIZES(format, scanf);
    return __real___svfscanf_r(reent, stream, format, arguments);
}

UNDER_THREADS_TOO(_vfscanf_r);
UNDER_THREADS_TOO(__svfscanf_r);
