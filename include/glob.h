/* newlib's is older than POSIX's names. */
#ifndef SEMIHOST_GLOB_H
#define SEMIHOST_GLOB_H

#include <sys/types.h>

#include_next <glob.h>

#if __SEMIHOST_ADDS
#define GLOB_NOESCAPE 0x2000
#define GLOB_ABORTED GLOB_ABEND
#define GLOB_NOMATCH (-3)
#endif

#endif
