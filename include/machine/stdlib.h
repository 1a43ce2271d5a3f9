/* Our additions to <stdlib.h>. They are here because C++'s <cstdlib> goes straight to newlib's. */
#include_next <machine/stdlib.h>

#include <sys/cdefs.h>
#include <sys/features.h>

#if __SEMIHOST_DECLARE_ALL && !defined(SEMIHOST_MACHINE_STDLIB_H)
#define SEMIHOST_MACHINE_STDLIB_H

/* For the result of system. <sys/wait.h> would bring many more names. */
#if __POSIX_VISIBLE && !defined(WEXITSTATUS)
#define WNOHANG 1
#define WUNTRACED 2
#define WEXITSTATUS(status) (((status) >> 8) & 0xff)
#define WTERMSIG(status) ((status)&0x7f)
#define WSTOPSIG(status) WEXITSTATUS(status)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) ((((status) + 1) & 0x7e) != 0)
#define WIFSTOPPED(status) (((status)&0xff) == 0x7f)
#define WIFCONTINUED(status) ((status) == 0xffff)
#endif

#if __MISC_VISIBLE
__BEGIN_DECLS
int clearenv(void);
void *valloc(size_t);
__END_DECLS
#endif

/* With neither name defined, `#if BYTE_ORDER == BIG_ENDIAN` would be true. glibc has them here. */
#if defined(__semihost_posix__) && __BSD_VISIBLE
#include <machine/endian.h>
#endif

#endif
