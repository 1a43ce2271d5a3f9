/* The uptime, from a host that may complain if it is asked for its ticks. */
#include "protocol/quirks/quirks.h"

int64_t __semihost_careful_uptime(void) {
    if (has_quirk(QUIRK_LACKS_EXTRAS))
        __semihost_tick_frequency = NO_TICKS;
    return __semihost_standard_uptime();
}
