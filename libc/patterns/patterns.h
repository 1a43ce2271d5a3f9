/* regex, fnmatch and glob come from newlib's source: see mk/newlib.mk. Its fnmatch and glob are
 * older than POSIX, so they are compiled under other names, and called from here. */
#ifndef SEMIHOST_PATTERNS_H
#define SEMIHOST_PATTERNS_H

#include <fnmatch.h>
#include <glob.h>

#include "syscalls/call.h"

__typeof__(fnmatch) __semihost_bsd_fnmatch;
__typeof__(glob) __semihost_bsd_glob;

/* classes.c: neither of those knows a class such as [:digit:]. This gives a copy of `pattern`, on
 * the heap, that has ranges in their place; or null if there is no room. */
char *__semihost_expand_classes(const char *pattern, bool escapes);

/* support.c: what the source expects of the rest of its C library. */
extern int __semihost_collate_load_error;
int __semihost_collate_range_cmp(int first, int second);
int __semihost_bsd_issetugid(void);

#endif
