#include <wchar.h>

#include "libc/time/strftime.h"
#include "syscalls/hooks.h"

OVERRIDABLE size_t wcsftime(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
                            const struct tm *restrict date) {
    return __semihost_format_date(text, room, format, date, true);
}

OVERRIDABLE size_t wcsftime_l(wchar_t *restrict text, size_t room, const wchar_t *restrict format,
                              const struct tm *restrict date, locale_t locale) {
    (void)locale;
    return __semihost_format_date(text, room, format, date, true);
}
