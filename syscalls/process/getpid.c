/* newlib makes temporary names from this, so parallel runs need different numbers. */
#include "syscalls/call.h"

OVERRIDABLE int _getpid(void) {
    static int pid;
    if (LEAN) /* It does not ask the host. */
        return host_process_id();
    __semihost_lock();
    if (!pid)
        pid = host_process_id();
    __semihost_unlock();
    return pid;
}
