/* newlib's own call code that is left out of a build with no multibyte locales. In other
 * builds they work, and towlower calls them. */
#include <reent.h>
#include <wctype.h>

#include "syscalls/hooks.h"

#ifndef _MB_CAPABLE
static wint_t convert(wint_t character, wctrans_t mapping) {
    if (mapping == wctrans("tolower"))
        return towlower(character);
    return mapping == wctrans("toupper") ? towupper(character) : character;
}

OVERRIDABLE wint_t towctrans(wint_t character, wctrans_t mapping) {
    return convert(character, mapping);
}

OVERRIDABLE wint_t towctrans_l(wint_t character, wctrans_t mapping, locale_t locale) {
    (void)locale;
    return convert(character, mapping);
}

/* newlib has this in one object with towctrans. */
wint_t _towctrans_r(struct _reent *reent, wint_t character, wctrans_t mapping);
OVERRIDABLE wint_t _towctrans_r(struct _reent *reent, wint_t character, wctrans_t mapping) {
    (void)reent;
    return convert(character, mapping);
}
#endif
