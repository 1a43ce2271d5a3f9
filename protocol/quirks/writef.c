/* Formatting on the host, by SEGGER's operation. The lean link has this file too. */
#include "protocol/quirks/quirks.h"

enum { SYS_WRITEF = 0x40, GREETING = -0x57524954 };

int __semihost_writef(const char *format, va_list *arguments) {
    /* QEMU aborts on an unknown operation and OpenOCD stays halted, so it cannot just be tried. Our
     * GDB host gives the operation's number when asked whether this value is an error. */
    static int8_t supported;
    if (!supported)
        supported = semihost_sys_iserror(GREETING) == SYS_WRITEF ? 1 : -1;
    if (supported < 0)
        return -ENOSYS;
    int count = (int)call2(SYS_WRITEF, (uintptr_t)format, (uintptr_t)arguments);
    return count < 0 ? -EINVAL : count;
}
