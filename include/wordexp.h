/* newlib has this header without its functions, and a check that finds one counts on the other. */
#ifdef __semihost_check__
#error "semihost has no wordexp: see docs/absent.md"
#endif

#include_next <wordexp.h>
