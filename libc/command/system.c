#include <stdlib.h>

#include "libc/environment/environment.h"
#include "syscalls/file/path.h"

/* Without it, the program cannot have changed its environment. */
#pragma weak __semihost_add_environment

static int run_command(const char *command) {
    enum host_shell shell = __semihost_shell();
    if (!command)
        return shell != SHELL_NONE;
    if (shell == SHELL_NONE)
        return -ENOSYS;
    if (__semihost_working_directory.state != DIRECTORY_PRESENT)
        return -ENOENT;

    struct text text = {0};
    if (__semihost_working_directory.path) {
        __semihost_add(&text, "cd ");
        __semihost_add_quoted(&text, __semihost_working_directory.path);
        __semihost_add(&text, " || exit 127\n");
    }
    if (shell == SHELL_POSIX && __semihost_add_environment)
        __semihost_add_environment(&text);
    __semihost_add(&text, command);
    int status = __semihost_run_text(&text);
    __semihost_check_working_directory(DIRECTORY_LOST);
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
