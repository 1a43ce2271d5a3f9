#include "libc/patterns/patterns.h"
#include "protocol/memory.h"

/* For GLOB_NOCHECK the list must hold the pattern as it was given, but newlib's glob would strip
 * its backslashes. So every character is escaped once more. */
static int add_literally(const char *pattern, int flags, glob_t *found) {
    char *escaped = __semihost_allocate(2 * strlen(pattern) + 1), *out = escaped;
    if (!escaped)
        return GLOB_NOSPACE;
    for (; *pattern; pattern++) {
        if (*pattern != '/')
            *out++ = '\\';
        *out++ = *pattern;
    }
    flags = (flags & GLOB_DOOFFS) | GLOB_APPEND | GLOB_QUOTE | GLOB_NOCHECK;
    int result = __semihost_bsd_glob(escaped, flags, NULL, found);
    __semihost_release(escaped);
    return result;
}

/* newlib's takes a backslash as an escape only if it is asked to. If nothing matches, newlib 3's
 * succeeds, and 4.5's says GLOB_NOMATCH. */
OVERRIDABLE int glob(const char *pattern, int flags, int (*on_error)(const char *, int),
                     glob_t *found) {
    bool escapes = !(flags & GLOB_NOESCAPE);
    int before = flags & GLOB_APPEND ? found->gl_pathc : 0;
    char *expanded = __semihost_expand_classes(pattern, escapes);
    if (!expanded) {
        if (!(flags & GLOB_APPEND)) /* So that globfree can be called. */
            *found = (glob_t){0};
        return GLOB_NOSPACE;
    }
    int own_flags = (flags & ~GLOB_NOCHECK) | (escapes ? GLOB_QUOTE : 0);
    int result = __semihost_bsd_glob(expanded, own_flags, on_error, found);
    __semihost_release(expanded);
    if ((result && result != GLOB_NOMATCH) || found->gl_pathc > before)
        return result;
    return flags & GLOB_NOCHECK ? add_literally(pattern, flags, found) : GLOB_NOMATCH;
}
