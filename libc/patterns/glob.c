#include "libc/patterns/patterns.h"
#include "protocol/memory.h"

/* newlib's takes a backslash as an escape only if it is asked to, and succeeds if nothing matches.
 */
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
    int result =
        __semihost_bsd_glob(expanded, escapes ? flags | GLOB_QUOTE : flags, on_error, found);
    __semihost_release(expanded);
    return !result && found->gl_pathc == before ? GLOB_NOMATCH : result;
}
