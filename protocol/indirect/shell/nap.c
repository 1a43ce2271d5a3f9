/* A short sleep on OpenOCD. Its only fine clock counts its own processor time, and it mostly idles,
 * so watching its clocks would take a second or more. A command sleeps for it instead. */
#include "protocol/standard/clock.h"

bool __semihost_nap(int64_t duration) {
    if (duration >= NANOSECONDS_PER_SECOND || !__semihost_host_is(HOST_OPENOCD) ||
        __semihost_shell() != SHELL_POSIX)
        return false;
    char command[] = "exec 2>/dev/null sleep 0.000000000", *digit = command + sizeof command - 1;
    for (long rest = (long)duration; rest; rest /= 10)
        *--digit = (char)('0' + rest % 10);
    if (semihost_sys_system(command) != 0)
        return false;
    __semihost_least_uptime += duration;
    return true;
}
