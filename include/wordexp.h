/* newlib has this header without its functions, and a check that finds one counts on the other. */
#include <sys/features.h>

#if defined(__semihost_posix__) && __SEMIHOST_ADDS
#error "semihost has no wordexp: see docs/absent.md"
#endif

#include_next <wordexp.h>
