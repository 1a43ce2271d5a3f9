/* What newlib, libstdc++ or a program written for rdimon links to, and semihosting cannot do. */
#include <signal.h>
#include <unistd.h>

#include "syscalls/call.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

#define UNSUPPORTED(declaration)                                                                   \
    OVERRIDABLE declaration {                                                                      \
        errno = ENOSYS;                                                                            \
        return -1;                                                                                 \
    }

/* NOLINTBEGIN(misc-unused-parameters) */
UNSUPPORTED(int _fork(void))
UNSUPPORTED(int _execve(const char *name, char *const arguments[], char *const environment[]))
UNSUPPORTED(long pathconf(const char *name, int which))
UNSUPPORTED(int pause(void))
UNSUPPORTED(int sigprocmask(int how, const sigset_t *set, sigset_t *old))

OVERRIDABLE int _wait(int *status) {
    errno = ECHILD;
    return -1;
}

/* It has no way to fail, and never fires. */
OVERRIDABLE unsigned alarm(unsigned seconds) {
    errno = ENOSYS;
    return 0;
}
/* NOLINTEND(misc-unused-parameters) */
