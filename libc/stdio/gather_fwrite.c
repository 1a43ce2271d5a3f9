#include "libc/stdio/gather.h"
#include "syscalls/hooks.h"

/* As in gather_fputs.c. */
#pragma weak _fwrite_r

__typeof__(fwrite) __real_fwrite, __wrap_fwrite;

__attribute__((weak)) size_t __wrap_fwrite(const void *data, size_t size, size_t count,
                                           FILE *stream) {
    FILE *unbuffered = _fwrite_r && size ? __semihost_unbuffered(stream) : NULL;
    if (!unbuffered)
        return __real_fwrite(data, size, count, stream);
    return __semihost_write_through(unbuffered, data, size * count) / size;
}

UNDER_THREADS_TOO(fwrite);
