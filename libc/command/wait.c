/* wait and waitpid. */
#include <sys/wait.h>

#include "libc/command/command.h"

static int wait_for(int process, int *status, int options) {
    int real;
    __semihost_lock();
    int child = __semihost_wait_child(process, &real, options);
    if (child > 0 && status)
        *status = __semihost_status_for_program(real);
    /* Without the service, nothing can have started a child. */
    return (int)__semihost_leave(child == -ENOSYS ? -ECHILD : child);
}

OVERRIDABLE pid_t waitpid(pid_t process, int *status, int options) {
    return wait_for(process, status, options);
}

OVERRIDABLE int _wait(int *status) {
    return wait_for(-1, status, 0);
}
