/* newlib hides lstat on bare-metal targets. */
#ifndef SEMIHOST_SYS_STAT_H
#define SEMIHOST_SYS_STAT_H

#include_next <sys/stat.h>

__BEGIN_DECLS
int lstat(const char *__restrict, struct stat *__restrict);
__END_DECLS

#endif
