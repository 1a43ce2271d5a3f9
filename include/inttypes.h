/* With a GCC that has its own <stdint.h>, as Debian's has, newlib would leave out PRIu64 and
 * its like. */
#ifndef SEMIHOST_NO_ADDITIONS
#include <sys/_stdint.h>
#ifndef __int_least64_t_defined
#define __int_least64_t_defined 1
#endif
#ifndef __int_fast64_t_defined
#define __int_fast64_t_defined 1
#endif
#endif

#include_next <inttypes.h>
