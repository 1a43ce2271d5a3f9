/* Apart from strtol.c, since these bring in division of 64 bits. */
#include "libc/asan/wrappers/number.h"

WRAPPER(long long, strtoll, const char *text, char **rest, int base) {
    READ_NUMBER(long long, strtoll);
}

WRAPPER(unsigned long long, strtoull, const char *text, char **rest, int base) {
    READ_NUMBER(unsigned long long, strtoull);
}

WRAPPER(intmax_t, strtoimax, const char *text, char **rest, int base) {
    READ_NUMBER(intmax_t, strtoimax);
}

WRAPPER(uintmax_t, strtoumax, const char *text, char **rest, int base) {
    READ_NUMBER(uintmax_t, strtoumax);
}
