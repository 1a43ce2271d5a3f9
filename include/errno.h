/* newlib has the program's name only on Cygwin. */
#include_next <errno.h>

#include <sys/features.h>

#if __SEMIHOST_DECLARE_ALL && __GNU_VISIBLE && !defined(SEMIHOST_ERRNO_H) && !defined(__ASSEMBLER__)
#define SEMIHOST_ERRNO_H
#include <sys/cdefs.h>
__BEGIN_DECLS
extern char *program_invocation_name, *program_invocation_short_name;
__END_DECLS
#endif
