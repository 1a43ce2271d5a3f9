/* newlib's own would bring in fork and wait too. */
#include <unistd.h>

#include "syscalls/hooks.h"

OVERRIDABLE int execve(const char *name, char *const arguments[], char *const environment[]) {
    return _execve(name, arguments, environment);
}
