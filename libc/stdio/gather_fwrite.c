#include "libc/stdio/gather.h"

size_t __real_fwrite(const void *data, size_t size, size_t count, FILE *stream);
size_t __wrap_fwrite(const void *data, size_t size, size_t count, FILE *stream);

__attribute__((weak)) size_t __wrap_fwrite(const void *data, size_t size, size_t count,
                                           FILE *stream) {
    struct gather gather;
    count = __real_fwrite(data, size, count, __semihost_gather(&gather, stream));
    return __semihost_scatter(&gather) ? count : 0;
}
