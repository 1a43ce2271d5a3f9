/* newlib's uses time_t without defining it, and does not declare the function. */
#ifndef SEMIHOST_SYS_UTIME_H
#define SEMIHOST_SYS_UTIME_H

#include <sys/cdefs.h>
#include <sys/types.h>

#include_next <sys/utime.h>

#if __SEMIHOST_ADDS
__BEGIN_DECLS
int utime(const char *, const struct utimbuf *);
__END_DECLS
#endif

#endif
