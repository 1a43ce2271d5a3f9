#include <unistd.h>

#include "syscalls/time/clocks.h"

int clock_getcpuclockid(pid_t process, clockid_t *clock);

/* Only the program's own clock can be read. */
OVERRIDABLE int clock_getcpuclockid(pid_t process, clockid_t *clock) {
    if (process && process != _getpid())
        return EPERM;
    *clock = CLOCK_PROCESS_CPUTIME_ID;
    return 0;
}
