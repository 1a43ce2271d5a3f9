/* As with glibc, a program that asks for POSIX alone gets a getopt that does not reorder argv. */
#include <sys/features.h>

#if __SEMIHOST_POSIX_GETOPT && !defined(_SYS_UNISTD_H) && !defined(GETOPT_H) &&                    \
    !defined(__GETOPT_H__) && !defined(getopt)
#pragma redefine_extname getopt __semihost_posix_getopt
#endif

#include_next <sys/unistd.h>

#if __SEMIHOST_DECLARE_ALL && __GNU_VISIBLE && !defined(SEMIHOST_SYS_UNISTD_H)
#define SEMIHOST_SYS_UNISTD_H
__BEGIN_DECLS
pid_t _Fork(void);
__END_DECLS
#endif
