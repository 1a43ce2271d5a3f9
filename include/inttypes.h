/* With a GCC that has its own <stdint.h>, as Debian's has, newlib would leave out PRIu64. */
#include <sys/_stdint.h>

#include_next <inttypes.h>
