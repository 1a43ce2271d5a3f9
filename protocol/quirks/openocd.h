/* OpenOCD. Its only fine clock counts its own processor time, and it mostly idles. On Windows,
 * release 0.12 passes on whatever that system's isatty gives. */
#ifndef SEMIHOST_OPENOCD_H
#define SEMIHOST_OPENOCD_H

#include "protocol/quirks/quirks.h"

enum { OPENOCD_QUIRKS = QUIRK_LACKS_EXTRAS | QUIRK_IDLE_CLOCK | QUIRK_ANY_TRUTH };

/* It takes any result but zero for an error, where the specification says a negative one. */
static inline bool is_openocd(void) {
    return semihost_sys_iserror(1) == 1;
}

#endif
