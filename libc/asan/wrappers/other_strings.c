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

WRAPPER(void *, memmem, const void *start, size_t size, const void *part, size_t part_size) {
    READS(start, size);
    READS(part, part_size);
    return __real_memmem(start, size, part, part_size);
}

WRAPPER(void *, mempcpy, void *to, const void *from, size_t size) {
    READS(from, size);
    WRITES(to, size);
    return __real_mempcpy(to, from, size);
}

WRAPPER(void *, memccpy, void *to, const void *from, int byte, size_t most) {
    const char *found = memchr(from, byte, most);
    WRITES(to, found ? (size_t)(found + 1 - (const char *)from) : most);
    return __real_memccpy(to, from, byte, most);
}

WRAPPER(char *, stpncpy, char *to, const char *from, size_t size) {
    size_t length = strnlen(from, size);
    READS(from, length);
    WRITES(to, size);
    return __real_stpncpy(to, from, size);
}

WRAPPER(char *, strcasestr, const char *text, const char *part) {
    size_t length = strlen(part);
    char *found = __real_strcasestr(text, part);
    READS(text, found ? (size_t)(found - text) + length : strlen(text) + 1);
    return found;
}

WRAPPER(size_t, wcslen, const wchar_t *text) {
    size_t length = __real_wcslen(text);
    READS(text, (length + 1) * sizeof *text);
    return length;
}

WRAPPER(size_t, wcsnlen, const wchar_t *text, size_t most) {
    size_t length = __real_wcsnlen(text, most);
    READS(text, (length + (length < most)) * sizeof *text);
    return length;
}
