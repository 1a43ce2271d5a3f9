/* The uptime, from a host that may complain or abort if it is asked for its ticks. */
#include "protocol/quirks/qemu.h"

/* Apart, so that only the first reading takes the stack for it. */
static __attribute__((noinline)) bool must_not_be_asked(void) {
    return has_quirk(QUIRK_LACKS_EXTRAS) || is_qemu_without_ticks();
}

int64_t __semihost_careful_uptime(void) {
    if (!__semihost_tick_frequency && must_not_be_asked())
        __semihost_tick_frequency = NO_TICKS;
    return __semihost_standard_uptime();
}
