#include "libc/stdio/nano_sizes.h"
#include "syscalls/hooks.h"

__typeof__(vfscanf) __real_vfscanf, __wrap_vfscanf;

__attribute__((weak)) int __wrap_vfscanf(FILE *stream, const char *format, va_list arguments) {
    SIMPLIFY_SIZES(format, scanf);
    return __real_vfscanf(stream, format, arguments);
}

UNDER_THREADS_TOO(vfscanf);
