#include <stdlib.h>

#include "libc/environment/environment.h"

/* Without it, the program cannot have changed its environment. */
#pragma weak __semihost_named_variables

static int run_command(const char *text) {
    if (!text)
        return host_has_shell();
    if (!host_has_shell())
        return -ENOSYS;
    struct host_command command = {text, NULL};
    if (__semihost_named_variables)
        command.variables = __semihost_named_variables();
    return host_run_command(&command);
}

OVERRIDABLE int _system(const char *command) {
    semihost_lock();
    return (int)__semihost_leave(run_command(command));
}

/* newlib's own gives ENOSYS without calling the hook. */
OVERRIDABLE int system(const char *command) {
    return _system(command);
}
