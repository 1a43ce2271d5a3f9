/* What the lean link leaves out, but must link: newlib or libstdc++ calls it, or rdimon has it. */
#include <sys/wait.h>
#include <unistd.h>

#include "syscalls/call.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

/* NOLINTBEGIN(misc-unused-parameters) */
UNSUPPORTED(int _link(const char *from, const char *to))
UNSUPPORTED(int _system(const char *command))
UNSUPPORTED(int _getentropy(void *data, size_t size))
UNSUPPORTED(int getentropy(void *data, size_t size))
UNSUPPORTED(int ftruncate(int fd, off_t length))
UNSUPPORTED(int truncate(const char *name, off_t length))
UNSUPPORTED(int _execve(const char *name, char *const arguments[], char *const environment[]))

OVERRIDABLE int _wait(int *status) {
    errno = ECHILD;
    return -1;
}

OVERRIDABLE pid_t waitpid(pid_t process, int *status, int options) {
    return _wait(status);
}
/* NOLINTEND(misc-unused-parameters) */
