#include "libc/stdio/gather.h"

int __real_fputs(const char *text, FILE *stream);
int __wrap_fputs(const char *text, FILE *stream);

__attribute__((weak)) int __wrap_fputs(const char *text, FILE *stream) {
    struct gather gather;
    int result = __real_fputs(text, __semihost_gather(&gather, stream));
    return __semihost_scatter(&gather) ? result : EOF;
}
