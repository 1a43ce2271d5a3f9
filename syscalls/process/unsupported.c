/* What newlib, libstdc++ or a program written for rdimon links to, and semihosting cannot do. */
#include <sys/wait.h>
#include <unistd.h>

#include "syscalls/call.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

/* NOLINTBEGIN(misc-unused-parameters) */
UNSUPPORTED(int _fork(void))
UNSUPPORTED(int _execve(const char *name, char *const arguments[], char *const environment[]))
UNSUPPORTED(long pathconf(const char *name, int which))
UNSUPPORTED(int pause(void))

OVERRIDABLE int _wait(int *status) {
    errno = ECHILD;
    return -1;
}

/* system and pclose wait for their own commands, so the program never has a child. */
OVERRIDABLE pid_t waitpid(pid_t process, int *status, int options) {
    errno = ECHILD;
    return -1;
}

/* It has no way to fail, and never fires. */
OVERRIDABLE unsigned alarm(unsigned seconds) {
    errno = ENOSYS;
    return 0;
}
/* NOLINTEND(misc-unused-parameters) */
