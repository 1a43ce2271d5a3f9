/* A number is read up to the first byte that is not a part of it. atoi and its like call these. */
#ifndef SEMIHOST_NUMBER_H
#define SEMIHOST_NUMBER_H

#include "libc/asan/wrapper.h"

#define READ_NUMBER(type, name)                                                                    \
    char *stop = (char *)text;                                                                     \
    type number = __real_##name(text, &stop, base);                                                \
    READS(text, (size_t)(stop - text) + 1);                                                        \
    if (rest) {                                                                                    \
        WRITES(rest, sizeof *rest);                                                                \
        *rest = stop;                                                                              \
    }                                                                                              \
    return number

#endif
