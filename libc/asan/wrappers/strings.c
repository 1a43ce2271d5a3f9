/* The functions of string.h that stop at a zero. Only what each has to read or write is checked. */
#include <string.h>

#include "libc/asan/report.h"
#include "libc/asan/wrapper.h"

REAL(strlen);

static size_t size_of(const char *text) {
    return __real_strlen(text) + 1;
}

/* With the zero, if that comes within `most` bytes. */
static size_t bounded(size_t length, size_t most) {
    return length + (length < most);
}

WRAPPER(size_t, strnlen, const char *text, size_t most) {
    size_t length = __real_strnlen(text, most);
    READS(text, bounded(length, most));
    return length;
}

WRAPPER(char *, strcpy, char *to, const char *from) {
    size_t size = size_of(from);
    READS(from, size);
    WRITES(to, size);
    forbid_overlap("strcpy", to, from, size, CALLER);
    return __real_strcpy(to, from);
}

WRAPPER(char *, stpcpy, char *to, const char *from) {
    size_t size = size_of(from);
    READS(from, size);
    WRITES(to, size);
    return __real_stpcpy(to, from);
}

WRAPPER(char *, strncpy, char *to, const char *from, size_t size) {
    size_t copied = bounded(__real_strnlen(from, size), size);
    READS(from, copied);
    WRITES(to, size);
    forbid_overlap("strncpy", to, from, copied, CALLER);
    return __real_strncpy(to, from, size);
}

/* `size` is that of the result, and `taken` how much of `from` is read. */
static void forbid_appending_itself(const char *function, const char *to, size_t size,
                                    const char *from, size_t taken, uintptr_t pc) {
    uintptr_t apart = (uintptr_t)from - (uintptr_t)to;
    if (*from && taken && (apart < size || -apart < taken) && checks_are_on())
        __semihost_report_overlap(function, (uintptr_t)to, (uintptr_t)from, taken, pc);
}

WRAPPER(char *, strcat, char *to, const char *from) {
    size_t used = size_of(to), size = size_of(from);
    READS(to, used);
    READS(from, size);
    WRITES(to + used - 1, size);
    forbid_appending_itself("strcat", to, used + size - 1, from, size, CALLER);
    return __real_strcat(to, from);
}

WRAPPER(char *, strncat, char *to, const char *from, size_t most) {
    size_t used = size_of(to), length = __real_strnlen(from, most);
    READS(to, used);
    READS(from, bounded(length, most));
    WRITES(to + used - 1, length + 1);
    forbid_appending_itself("strncat", to, used + length, from, bounded(length, most), CALLER);
    return __real_strncat(to, from, most);
}

static int folded(char byte, bool ignores_case) {
    return ignores_case && byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

/* How many bytes of each a comparison reads. */
static inline __attribute__((always_inline)) size_t compared(const char *one, const char *other,
                                                             size_t most, bool ignores_case) {
    size_t same = 0;
    while (same < most && one[same] &&
           folded(one[same], ignores_case) == folded(other[same], ignores_case))
        same++;
    return bounded(same, most);
}

#define COMPARES(one, other, most, ignores_case)                                                   \
    size_t size = compared(one, other, most, ignores_case);                                        \
    READS(one, size);                                                                              \
    READS(other, size)

WRAPPER(int, strcmp, const char *one, const char *other) {
    COMPARES(one, other, SIZE_MAX, false);
    return __real_strcmp(one, other);
}

WRAPPER(int, strncmp, const char *one, const char *other, size_t most) {
    COMPARES(one, other, most, false);
    return __real_strncmp(one, other, most);
}

WRAPPER(int, strcasecmp, const char *one, const char *other) {
    COMPARES(one, other, SIZE_MAX, true);
    return __real_strcasecmp(one, other);
}

WRAPPER(int, strncasecmp, const char *one, const char *other, size_t most) {
    COMPARES(one, other, most, true);
    return __real_strncasecmp(one, other, most);
}

WRAPPER(char *, strchr, const char *text, int byte) {
    char *found = __real_strchr(text, byte);
    READS(text, found ? (size_t)(found + 1 - text) : size_of(text));
    return found;
}

WRAPPER(char *, strrchr, const char *text, int byte) {
    READS(text, size_of(text));
    return __real_strrchr(text, byte);
}

WRAPPER(char *, strstr, const char *text, const char *part) {
    size_t size = size_of(part);
    READS(part, size);
    char *found = __real_strstr(text, part);
    READS(text, found ? (size_t)(found - text) + size - 1 : size_of(text));
    return found;
}

WRAPPER(size_t, strspn, const char *text, const char *bytes) {
    READS(bytes, size_of(bytes));
    size_t length = __real_strspn(text, bytes);
    READS(text, length + 1);
    return length;
}

WRAPPER(size_t, strcspn, const char *text, const char *bytes) {
    READS(bytes, size_of(bytes));
    size_t length = __real_strcspn(text, bytes);
    READS(text, length + 1);
    return length;
}

WRAPPER(char *, strpbrk, const char *text, const char *bytes) {
    READS(bytes, size_of(bytes));
    char *found = __real_strpbrk(text, bytes);
    READS(text, found ? (size_t)(found + 1 - text) : size_of(text));
    return found;
}
