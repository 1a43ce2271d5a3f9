#include "libc/stdio/gather.h"
#include "protocol/operations/operation.h"
#include "syscalls/hooks.h"

/* This is in the same object as newlib's fputs, so it is missing if the program has its own. */
#pragma weak _fputs_r

__typeof__(fputs) __real_fputs, __wrap_fputs;

__attribute__((weak)) int __wrap_fputs(const char *text, FILE *stream) {
    FILE *unbuffered = _fputs_r ? __semihost_unbuffered(stream) : NULL;
    if (!unbuffered)
        return __real_fputs(text, stream);
    size_t size = __semihost_strlen(text);
    return __semihost_write_through(unbuffered, text, size) == size ? 0 : EOF;
}

UNDER_THREADS_TOO(fputs);
