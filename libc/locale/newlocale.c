/* A newlib that has only the C locale gives that one for any name, such as C.UTF-8. */
#include <errno.h>
#include <locale.h>
#include <newlib.h>
#include <string.h>

#include "syscalls/hooks.h"

#ifndef _MB_CAPABLE
OVERRIDABLE locale_t _newlocale_r(struct _reent *reent, int categories, const char *name,
                                  locale_t base) {
    (void)reent, (void)base;
    if (name && (!categories || !*name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0))
        return duplocale(LC_GLOBAL_LOCALE);
    errno = name ? ENOENT : EINVAL;
    return (locale_t)0;
}

OVERRIDABLE locale_t newlocale(int categories, const char *name, locale_t base) {
    return _newlocale_r(_REENT, categories, name, base);
}
#endif
