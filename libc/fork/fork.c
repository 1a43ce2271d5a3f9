/* newlib's own would bring in exec and wait too. */
#include <unistd.h>

#include "libc/fork/fork.h"

UNLESS_LINKED const void *__semihost_run_fork_handlers(enum fork_stage stage, const void *last) {
    (void)stage;
    return last;
}

OVERRIDABLE pid_t fork(void) {
    const void *last = __semihost_run_fork_handlers(BEFORE_FORK, NULL);
    pid_t child = _fork();
    int reason = errno;
    __semihost_run_fork_handlers(child ? IN_PARENT : IN_CHILD, last);
    errno = reason;
    return child;
}
