/* The parts of stdio that touch the program's bytes one at a time. With nano, the first two take
 * the place of those in libc/stdio/gather.h, at the cost of more traps for standard error. */
#include <stdio.h>
#include <string.h>

#include "libc/asan/wrapper.h"

REAL(strlen);

WRAPPER(int, fputs, const char *text, FILE *stream) {
    READS(text, __real_strlen(text) + 1);
    return __real_fputs(text, stream);
}

WRAPPER(size_t, fwrite, const void *data, size_t size, size_t count, FILE *stream) {
    READS(data, size * count);
    return __real_fwrite(data, size, count, stream);
}

WRAPPER(int, puts, const char *text) {
    READS(text, __real_strlen(text) + 1);
    return __real_puts(text);
}

WRAPPER(char *, fgets, char *line, int room, FILE *stream) {
    char *result = __real_fgets(line, room, stream);
    if (result)
        WRITES(line, __real_strlen(line) + 1);
    return result;
}

UNDER_THREADS_TOO(fputs);
UNDER_THREADS_TOO(fwrite);
UNDER_THREADS_TOO(puts);
UNDER_THREADS_TOO(fgets);
