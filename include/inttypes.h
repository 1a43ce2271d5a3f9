/* With a GCC that has its own <stdint.h>, as Debian's has, newlib would leave out PRIu64. */
#ifndef SEMIHOST_NO_ADDITIONS
#include <sys/_stdint.h>
#endif

#include_next <inttypes.h>
