/* wait and waitpid. */
#include <sys/wait.h>

#include "libc/command/command.h"
#include "libc/signal/signals.h"

UNLESS_LINKED bool __semihost_ignores_children(void) {
    return false;
}

int __semihost_wait_for_change(int process, int *status, int options, bool as_waitid) {
    int real, child;
    __semihost_lock();
    do
        child = __semihost_wait_child(process, &real, options, as_waitid);
    while (child > 0 && __semihost_ignores_children() && !(options & WNOWAIT) &&
           (WIFEXITED(real) || WIFSIGNALED(real)));
    if (child > 0 && status)
        *status = __semihost_status_for_program(real);
    /* Without the service, nothing can have started a child. */
    return (int)__semihost_leave(child == -ENOSYS ? -ECHILD : child);
}

OVERRIDABLE pid_t waitpid(pid_t process, int *status, int options) {
    return __semihost_wait_for_change(process, status, options, false);
}

OVERRIDABLE int _wait(int *status) {
    return __semihost_wait_for_change(-1, status, 0, false);
}

/* newlib's own would bring in fork and exec too. */
OVERRIDABLE pid_t wait(int *status) {
    return _wait(status);
}
