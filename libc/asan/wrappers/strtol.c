/* A number is read up to the first byte that is not a part of it. atoi and atol come here too. */
#include "libc/asan/wrapper.h"

static void has_read(const char *text, char *stop, char **rest, uintptr_t pc) {
    __semihost_check_access((uintptr_t)text, (size_t)(stop - text) + 1, READ, pc);
    if (rest)
        *rest = stop;
}

WRAPPER(long, strtol, const char *text, char **rest, int base) {
    char *stop = (char *)text;
    long number = __real_strtol(text, &stop, base);
    has_read(text, stop, rest, CALLER);
    return number;
}

WRAPPER(unsigned long, strtoul, const char *text, char **rest, int base) {
    char *stop = (char *)text;
    unsigned long number = __real_strtoul(text, &stop, base);
    has_read(text, stop, rest, CALLER);
    return number;
}
