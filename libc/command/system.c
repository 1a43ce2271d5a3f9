#include <stdlib.h>

#include "libc/command/command.h"
#include "protocol/memory.h"

static int run_command(const char *text) {
    if (!text)
        return host_has_shell();
    if (!host_has_shell())
        return -ENOSYS;
    struct host_command command;
    int error = __semihost_prepare_command(&command, text);
    int status = error ? error : host_run_command(&command);
    __semihost_release(command.files);
    return status;
}

OVERRIDABLE int _system(const char *command) {
    semihost_lock();
    return (int)__semihost_leave(run_command(command));
}

/* newlib's own gives ENOSYS without calling the hook. */
OVERRIDABLE int system(const char *command) {
    return _system(command);
}
