#include "libc/asan/wrappers/number.h"

WRAPPER(long, strtol, const char *text, char **rest, int base) {
    READ_NUMBER(long, strtol);
}

WRAPPER(unsigned long, strtoul, const char *text, char **rest, int base) {
    READ_NUMBER(unsigned long, strtoul);
}
