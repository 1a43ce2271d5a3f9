#include "libc/patterns/patterns.h"
#include "protocol/memory.h"

OVERRIDABLE int fnmatch(const char *pattern, const char *text, int flags) {
    if (!strstr(pattern, "[:"))
        return __semihost_bsd_fnmatch(pattern, text, flags);
    char *expanded = __semihost_expand_classes(pattern, !(flags & FNM_NOESCAPE));
    int result = expanded ? __semihost_bsd_fnmatch(expanded, text, flags) : -1;
    __semihost_release(expanded);
    return result;
}
