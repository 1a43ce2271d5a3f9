/* newlib's fd_set holds 64 descriptors, and a program can have 1,024. With the specs file alone the
 * size stays, since objects that were compiled without it must agree on their structures. */
#include <sys/features.h>

#if __SEMIHOST_ADDS && defined(__semihost_posix__) && !defined(__semihost_lean__) &&               \
    !defined(FD_SETSIZE)
#define FD_SETSIZE 1024
#endif

#include_next <sys/select.h>
