/* strerror and perror both refer to this hook, which is for numbers that newlib does not know.
 * Unless the program has words for one, newlib would give an empty string. */
#include <errno.h>

#include "libc/streams/streams.h"

char *__real__user_strerror(int number, int internal, int *error);
char *__wrap__user_strerror(int number, int internal, int *error);

#define UNKNOWN "Unknown error "

OVERRIDABLE char *__wrap__user_strerror(int number, int internal, int *error) {
    static char text[sizeof UNKNOWN "-2147483648"];
    char *own = __real__user_strerror(number, internal, error);
    if (own)
        return own;
    if (error != &errno) /* It is the result of strerror_r. */
        *error = EINVAL;
    char *start = text + sizeof text - 1;
    unsigned rest = number < 0 ? -(unsigned)number : (unsigned)number;
    do
        *--start = (char)('0' + rest % 10);
    while (rest /= 10);
    if (number < 0)
        *--start = '-';
    for (size_t left = sizeof UNKNOWN - 1; left;)
        *--start = UNKNOWN[--left];
    return start;
}
