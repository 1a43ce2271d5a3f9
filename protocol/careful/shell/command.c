/* SYS_SYSTEM: what kind of shell is behind it, and what its result means. */
#include "protocol/careful/parts.h"

static uint8_t shell;
static bool gives_wait_status;

enum host_shell __semihost_shell(void) {
    if (!commands_allowed())
        return SHELL_NONE;
    if (!shell) {
        /* Harmless in any shell, and 42 in a POSIX one only. QEMU and OpenOCD pass on the wait
         * status; GDB and Windows hosts give the bare exit code. */
        int result = has_quirk(QUIRK_ONLY_OPENS) ? -1 : semihost_sys_system("exit $((6*7))");
        gives_wait_status = result == 42 << 8;
        if (gives_wait_status || result == 42)
            shell = SHELL_POSIX;
        else
            shell = result < 0 || result == SEMIHOST_SYS_SYSTEM ? SHELL_NONE : SHELL_OTHER;
    }
    return shell;
}

int __semihost_command(const char *command) {
    __semihost_forget_files();
    int result = semihost_sys_system(command);
    if (result == -1)
        return __semihost_last_error();
    if (gives_wait_status)
        return result;
    /* Windows codes are wider than a byte, and a failure must stay one. */
    return (result < 0 || result > 0xff ? 0xff : result) << 8;
}
