/* newlib hides these on bare-metal targets. */
#ifndef SEMIHOST_SYS_STAT_H
#define SEMIHOST_SYS_STAT_H

#include_next <sys/stat.h>

#if __SEMIHOST_ADDS
#ifndef UTIME_NOW
#define UTIME_NOW ((1L << 30) - 1)
#define UTIME_OMIT ((1L << 30) - 2)
#endif

__BEGIN_DECLS
int lstat(const char *__restrict, struct stat *__restrict);
__END_DECLS
#endif

#if __SEMIHOST_DECLARE_ALL && !defined(S_TYPEISMQ) /* On Linux, no file is of these types. */
#define S_TYPEISMQ(status) ((void)(status), 0)
#define S_TYPEISSEM(status) ((void)(status), 0)
#define S_TYPEISSHM(status) ((void)(status), 0)
#endif

#if __SEMIHOST_DECLARE_ALL && __MISC_VISIBLE
__BEGIN_DECLS
int lchmod(const char *, mode_t);
__END_DECLS
#endif

#endif
