/* nano's printf and scanf know only the sizes h and l. At any other they print letters and skip the
 * argument, so that all the later ones are wrong too. So their functions are wrapped, and get a
 * copy of the format in which each size is the nearest that they know. */
#ifndef SEMIHOST_NANO_SIZES_H
#define SEMIHOST_NANO_SIZES_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

struct _reent;

/* These write the copy, unless `copy` is null. They give its size, or 0 if it would be the same. */
size_t __semihost_simplify_for_printf(char *copy, const char *format);
size_t __semihost_simplify_for_scanf(char *copy, const char *format);

/* Points `format` at a copy on the caller's stack, if it needs one. */
#define SIMPLIFY_SIZES(format, family)                                                             \
    do {                                                                                           \
        size_t size = __semihost_simplify_for_##family(NULL, format);                              \
        char *copy = size ? __builtin_alloca(size) : NULL;                                         \
        if (copy) {                                                                                \
            __semihost_simplify_for_##family(copy, format);                                        \
            (format) = copy;                                                                       \
        }                                                                                          \
    } while (0)

#endif
