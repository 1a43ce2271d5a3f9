/* With no buffer these are to give the length, which a caller then allocates. A newlib that has
 * only the C locale gives 0, and its wcstombs cuts a character down to a byte. */
#include <stdlib.h>
#include <wchar.h>

#include "syscalls/hooks.h"

OVERRIDABLE size_t mbstowcs(wchar_t *restrict wide, const char *restrict text, size_t room) {
    const char *next = text;
    return mbsrtowcs(wide, &next, room, &(mbstate_t){0});
}

OVERRIDABLE size_t wcstombs(char *restrict text, const wchar_t *restrict wide, size_t room) {
    const wchar_t *next = wide;
    return wcsrtombs(text, &next, room, &(mbstate_t){0});
}
