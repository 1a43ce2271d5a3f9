/* An older newlib has these two for the ways of its maths. Code takes them for kinds of system. */
#include_next <math.h>

#if defined(__semihost_posix__) && __SEMIHOST_ADDS && defined(_LIB_VERSION)
#undef _POSIX_
#undef _IEEE_
#endif
