/* The end of the run. */
#include "protocol/standard/standard.h"

void __semihost_exit(int status) {
    status &= 0xff;
    /* On 32 bits, only SYS_EXIT_EXTENDED carries a status. The specification would have the
     * features file asked first, but hosts have the operation without saying so, and the status
     * would be lost there. So it is just tried: a host that lacks it refuses it. One that answers 0
     * has reported the exit, and would report a second. */
    if (!status || call2(SEMIHOST_SYS_EXIT_EXTENDED, SEMIHOST_EXIT_NORMAL, status) != 0)
        semihost_sys_exit(status ? SEMIHOST_EXIT_ERROR : SEMIHOST_EXIT_NORMAL, status);
    /* A host may have neither, and a debugger may resume. */
    __semihost_park();
}
