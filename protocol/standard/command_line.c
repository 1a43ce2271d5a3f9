/* The command line, whose length no host tells. */
#include "protocol/standard/quirks.h"

enum { HOST_E2BIG = 7 };

bool __semihost_command_line(char *line, size_t size) {
    /* pyOCD cuts the line short without a word, which shows as a full buffer. */
    line[size - 2] = 0;
    if (semihost_sys_get_cmdline(line, size) == 0)
        return !line[size - 2];
    /* pyOCD and probe-rs fail when they have no line. For a small buffer QEMU sets E2BIG, and
     * OpenOCD leaves errno at its first value. */
    line[0] = 0;
    int error = semihost_sys_errno();
    return host_is_absent() || (error != HOST_E2BIG && error != -1);
}
