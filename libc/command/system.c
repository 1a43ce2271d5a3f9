#include <stdlib.h>

#include "libc/command/command.h"
#include "protocol/memory.h"

struct _reent;
int _system_r(struct _reent *reent, const char *command);

static int run_command(const char *text) {
    if (!text)
        return host_has_shell();
    if (!host_has_shell())
        return -ENOSYS;
    struct host_command command;
    int error = __semihost_prepare_command(&command, text);
    int status = error ? error : host_run_command(&command);
    __semihost_release(command.files);
    return __semihost_status_for_program(status);
}

OVERRIDABLE int _system(const char *command) {
    __semihost_lock();
    return (int)__semihost_leave(run_command(command));
}

/* newlib's own gives ENOSYS without calling the hook. */
OVERRIDABLE int system(const char *command) {
    return _system(command);
}

/* newlib has this in the same object as its system, which it would otherwise bring in. */
OVERRIDABLE int _system_r(struct _reent *reent, const char *command) {
    (void)reent;
    return _system(command);
}
