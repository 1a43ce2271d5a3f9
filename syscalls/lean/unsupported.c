/* What newlib, libstdc++ or a program written for rdimon links to, and the lean link cannot do. */
#include <unistd.h>

#include "syscalls/call.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

/* NOLINTBEGIN(misc-unused-parameters) */
UNSUPPORTED(int _fork(void))
UNSUPPORTED(pid_t vfork(void))
UNSUPPORTED(int daemon(int keeps_directory, int keeps_streams))
UNSUPPORTED(long pathconf(const char *name, int which))
UNSUPPORTED(long fpathconf(int fd, int which))

/* newlib's own would bring in exec and wait too. */
OVERRIDABLE pid_t fork(void) {
    return _fork();
}

UNSUPPORTED(int pause(void))

/* It has no way to fail, and never fires. */
OVERRIDABLE unsigned alarm(unsigned seconds) {
    errno = ENOSYS;
    return 0;
}
/* NOLINTEND(misc-unused-parameters) */
