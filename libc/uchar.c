/* The conversions of <uchar.h>, by those for wchar_t. */
#include <errno.h>
#include <stdint.h>
#include <uchar.h>

#include "syscalls/hooks.h"

OVERRIDABLE size_t mbrtoc32(char32_t *result, const char *text, size_t size, mbstate_t *state) {
    wchar_t wide = 0;
    size_t count = mbrtowc(&wide, text, size, state);
    if (result && text && count <= size)
        *result = (char32_t)wide;
    return count;
}

/* A newlib that has been built with UTF-8 may find a character that would need two of these. */
OVERRIDABLE size_t mbrtoc16(char16_t *result, const char *text, size_t size, mbstate_t *state) {
    char32_t wide = 0;
    size_t count = mbrtoc32(&wide, text, size, state);
    if (wide > UINT16_MAX) {
        errno = EILSEQ;
        return (size_t)-1;
    }
    if (result && text && count <= size)
        *result = (char16_t)wide;
    return count;
}

OVERRIDABLE size_t c32rtomb(char *text, char32_t character, mbstate_t *state) {
    return wcrtomb(text, (wchar_t)character, state);
}

OVERRIDABLE size_t c16rtomb(char *text, char16_t character, mbstate_t *state) {
    return wcrtomb(text, (wchar_t)character, state);
}
