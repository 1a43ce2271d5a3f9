/* More functions of string.h, apart so that a program on a small part need not link them. */
#include <string.h>

#include "libc/asan/wrapper.h"

/* strlen is checked itself. */
static size_t at_most(size_t room, const char *text) {
    size_t size = strlen(text) + 1;
    return size < room ? size : room;
}

WRAPPER(size_t, strlcpy, char *to, const char *from, size_t room) {
    WRITES(to, at_most(room, from));
    return __real_strlcpy(to, from, room);
}

WRAPPER(size_t, strlcat, char *to, const char *from, size_t room) {
    size_t used = strnlen(to, room);
    WRITES(to + used, at_most(room - used, from));
    return __real_strlcat(to, from, room);
}

/* Only the first call is given the text. */
WRAPPER(char *, strtok, char *text, const char *separators) {
    if (text)
        READS(text, strlen(text) + 1);
    return __real_strtok(text, separators);
}

WRAPPER(char *, strtok_r, char *text, const char *separators, char **rest) {
    if (text)
        READS(text, strlen(text) + 1);
    return __real_strtok_r(text, separators, rest);
}

WRAPPER(void *, memrchr, const void *start, int byte, size_t size) {
    READS(start, size);
    return __real_memrchr(start, byte, size);
}
