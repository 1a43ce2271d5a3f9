/* A number is read up to the first byte that is not a part of it. atoi and its like call these. */
#ifndef SEMIHOST_NUMBER_H
#define SEMIHOST_NUMBER_H

#include "libc/asan/wrapper.h"

/* With no digits `stop` is the start, although the spaces and the sign have been read. */
static inline size_t bytes_read(const char *text, const char *stop, int base) {
    if (base < 0 || base == 1 || base > 36)
        return 0;
    if (stop == text) {
        while (*stop == ' ' || (*stop >= '\t' && *stop <= '\r'))
            stop++;
        stop += *stop == '+' || *stop == '-';
    }
    return (size_t)(stop - text) + 1;
}

#define READ_NUMBER(type, name)                                                                    \
    char *stop = (char *)text;                                                                     \
    type number = __real_##name(text, &stop, base);                                                \
    READS(text, bytes_read(text, stop, base));                                                     \
    if (rest) {                                                                                    \
        WRITES(rest, sizeof *rest);                                                                \
        *rest = stop;                                                                              \
    }                                                                                              \
    return number

#endif
