/* newlib's are the limits of an old BSD, and <sys/param.h> would put them in place of those of
 * <limits.h>. With the specs file alone they stay, as the size of an fd_set does. */
#include <sys/features.h>

#if !defined(__semihost_posix__) || !__SEMIHOST_ADDS
#include_next <sys/syslimits.h>
#elif !defined(SEMIHOST_SYS_SYSLIMITS_H)
#define SEMIHOST_SYS_SYSLIMITS_H

#if !defined(OPEN_MAX) && !defined(__semihost_lean__)
#define OPEN_MAX 1024
#endif

#include_next <sys/syslimits.h>

/* These two vary, so code must ask for them as it runs. */
#undef CHILD_MAX
#undef LINK_MAX

#undef COLL_WEIGHTS_MAX
#undef NGROUPS_MAX
#undef PATH_MAX
#undef PIPE_BUF
#define COLL_WEIGHTS_MAX 2
#define NGROUPS_MAX 65536
#define PATH_MAX 4096
#define PIPE_BUF 4096

#endif
