/* The command line, whose length no host tells. The lean link has this file too. */
#include "protocol/quirks/openocd.h"

enum { HOST_E2BIG = 7, HOST_EOVERFLOW = 75, LONGEST_LINE = 128 * 1024 };

/* A host fails in the same way if the buffer is small and if it has no line at all, and a program
 * must not run without arguments that it was given. Most hosts set errno for the first. OpenOCD
 * leaves an old one, but it always has a line. */
static bool is_known_to_be_longer(size_t size) {
    int error = semihost_sys_errno();
    return error == HOST_E2BIG || error == HOST_EOVERFLOW ||
           (error && size <= LONGEST_LINE && is_openocd());
}

long __semihost_ask_command_line(char *line, size_t size) {
    /* The first zero is for a host that writes nothing. The second shows a line that has been cut
     * to fit the buffer. */
    line[0] = line[size - 2] = 0;
    uintptr_t block[] = {(uintptr_t)line, size};
    if (semihost_call(SEMIHOST_SYS_GET_CMDLINE, (uintptr_t)block) != 0)
        return is_known_to_be_longer(size) ? LINE_LONGER : LINE_REFUSED;
    return line[size - 2] ? LINE_LONGER : (long)(block[1] & INT32_MAX);
}
