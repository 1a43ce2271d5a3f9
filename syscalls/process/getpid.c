/* newlib makes temporary names from this, so parallel runs need different numbers. */
#include "syscalls/process/process.h"

int __semihost_pid;

OVERRIDABLE int _getpid(void) {
    if (LEAN) /* It does not ask the host. */
        return host_process_id();
    __semihost_lock();
    if (!__semihost_pid)
        __semihost_pid = host_process_id();
    __semihost_unlock();
    return __semihost_pid;
}
