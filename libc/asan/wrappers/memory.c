/* The functions of string.h that take a size, and strlen. stdio moves most of its bytes by these.
 */
#include "libc/asan/report.h"
#include "libc/asan/wrapper.h"

WRAPPER(void *, memcpy, void *to, const void *from, size_t size) {
    READS(from, size);
    WRITES(to, size);
    forbid_overlap("memcpy", to, from, size, CALLER);
    return __real_memcpy(to, from, size);
}

WRAPPER(void *, memmove, void *to, const void *from, size_t size) {
    READS(from, size);
    WRITES(to, size);
    return __real_memmove(to, from, size);
}

WRAPPER(void *, memset, void *to, int byte, size_t size) {
    WRITES(to, size);
    return __real_memset(to, byte, size);
}

WRAPPER(int, memcmp, const void *one, const void *other, size_t size) {
    READS(one, size);
    READS(other, size);
    return __real_memcmp(one, other, size);
}

WRAPPER(void *, memchr, const void *start, int byte, size_t size) {
    char *found = __real_memchr(start, byte, size);
    READS(start, found ? (size_t)(found + 1 - (const char *)start) : size);
    return found;
}

WRAPPER(size_t, strlen, const char *text) {
    size_t length = __real_strlen(text);
    READS(text, length + 1);
    return length;
}
