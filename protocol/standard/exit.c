/* The end of the run. */
#include "protocol/quirks/quirks.h"

void __semihost_exit(int status) {
    status &= 0xff;
    /* OpenOCD and probe-rs have SYS_EXIT_EXTENDED but do not advertise it, so it is just tried.
     * Black Magic answers it with 0 and lets the core run on, and would report a second exit. */
    if (!status || call2(SEMIHOST_SYS_EXIT_EXTENDED, SEMIHOST_EXIT_NORMAL, status) != 0)
        semihost_sys_exit(status ? SEMIHOST_EXIT_ERROR : SEMIHOST_EXIT_NORMAL, status);
    /* pyOCD has neither, and a debugger may resume. */
    __semihost_park();
}
