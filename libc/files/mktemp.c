/* newlib's own gives ENOSYS. */
#include <stdlib.h>
#include <string.h>

#include "syscalls/call.h"

enum { LETTERS = 6, ATTEMPTS = 1000 };

OVERRIDABLE char *mkdtemp(char *pattern) {
    static unsigned serial;
    size_t length = strlen(pattern);
    if (length < LETTERS || strcmp(pattern + length - LETTERS, "XXXXXX") != 0) {
        errno = EINVAL;
        return NULL;
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        unsigned number = (unsigned)_getpid() * 1021 + serial++;
        for (size_t i = length - LETTERS; i < length; i++, number /= 26)
            pattern[i] = (char)('a' + number % 26);
        if (_mkdir(pattern, 0700) == 0)
            return pattern;
        if (errno != EEXIST)
            break;
    }
    return NULL;
}
