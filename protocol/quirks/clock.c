/* The uptime, from a host that may complain or abort if it is asked for its ticks. */
#include "protocol/quirks/qemu.h"

static bool must_not_be_asked(void) {
    return has_quirk(QUIRK_LACKS_EXTRAS) ||
           (has_quirk(QUIRK_DROPS_APPEND) && is_qemu_without_ticks());
}

int64_t __semihost_uptime_of_host(void) {
    if (has_quirk(QUIRK_ONLY_PRINTS))
        return -ENOSYS;
    if (!__semihost_tick_frequency && must_not_be_asked())
        __semihost_tick_frequency = NO_TICKS;
    return __semihost_standard_uptime();
}

int64_t __semihost_careful_uptime(void) __attribute__((weak, alias("__semihost_uptime_of_host")));
