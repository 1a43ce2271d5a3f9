/* nano's printf copies its format a character at a time, but each format passes through here. */
#include <string.h>

#include "libc/asan/wrapper.h"

REAL(strlen);

WRAPPER(size_t, __semihost_simplify_for_printf, char *copy, const char *format) {
    READS(format, __real_strlen(format) + 1);
    return __real___semihost_simplify_for_printf(copy, format);
}
