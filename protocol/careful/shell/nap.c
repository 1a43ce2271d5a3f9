/* A short sleep on a host whose fine clock all but stands still. Watching its other clock would
 * take a second or more, so a command sleeps instead. */
#include "protocol/careful/parts.h"

bool __semihost_nap(int64_t duration) {
    if (duration >= NANOSECONDS_PER_SECOND || !has_quirk(QUIRK_IDLE_CLOCK) ||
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
