/* newlib 4.5's nano lacks wide stdio, which the C++ library refers to, so no program that uses
 * iostream would link. The specs file sends these calls here for such a toolchain only. */
#include <errno.h>
#include <stdio.h>
#include <wchar.h>

int __wrap_swprintf(wchar_t *text, size_t size, const wchar_t *format, ...);
wint_t __wrap_getwc(FILE *stream);
wint_t __wrap_putwc(wchar_t character, FILE *stream);
wint_t __wrap_ungetwc(wint_t character, FILE *stream);

static wint_t refuse(FILE *stream) {
    stream->_flags |= __SERR;
    errno = ENOSYS;
    return WEOF;
}

int __wrap_swprintf(wchar_t *text, size_t size, const wchar_t *format, ...) {
    (void)format;
    if (size)
        text[0] = 0;
    errno = ENOSYS;
    return -1;
}

wint_t __wrap_getwc(FILE *stream) {
    return refuse(stream);
}

wint_t __wrap_putwc(wchar_t character, FILE *stream) {
    (void)character;
    return refuse(stream);
}

wint_t __wrap_ungetwc(wint_t character, FILE *stream) {
    (void)character;
    return refuse(stream);
}
