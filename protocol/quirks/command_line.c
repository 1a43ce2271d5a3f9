/* The command line, whose length no host tells. */
#include "protocol/quirks/quirks.h"

enum { HOST_E2BIG = 7, HOST_EOVERFLOW = 75, LONGEST_LINE = 128 * 1024 };

bool __semihost_line_was_given;

/* A host fails in the same way if the buffer is small and if it has no line at all. QEMU and Renode
 * set errno for the first. OpenOCD leaves an old one, but it always has a line. */
static bool is_known_to_be_longer(size_t size) {
    int error = semihost_sys_errno();
    return error == HOST_E2BIG || error == HOST_EOVERFLOW ||
           (error && size <= LONGEST_LINE && semihost_sys_iserror(1) == 1);
}

/* pyOCD copies one byte for each character, and so loses the end of a line that is not ASCII.
 * Spaces at the end show that nothing but padding was lost. */
static bool has_lost_its_end(const char *line, size_t length) {
    bool is_ascii = true;
    for (size_t i = 0; i < length; i++)
        is_ascii &= (uint8_t)line[i] < 0x80;
    return !is_ascii && !(length > 2 && line[length - 1] == ' ' && line[length - 2] == ' ');
}

enum line_state __semihost_command_line(char *line, size_t size) {
    /* Renode writes nothing if it has no line. pyOCD cuts a long one short without a word, which
     * shows as a full buffer. */
    line[0] = line[size - 2] = 0;
    uintptr_t block[] = {(uintptr_t)line, size};
    if (semihost_call(SEMIHOST_SYS_GET_CMDLINE, (uintptr_t)block) != 0)
        return is_known_to_be_longer(size) ? LINE_LONGER : LINE_REFUSED;
    if (line[size - 2])
        return LINE_LONGER;
    size_t length = __semihost_strlen(line);
    if (block[1] + 1 == length) /* Only pyOCD reports one byte too few. */
        return has_lost_its_end(line, length) ? LINE_CUT : LINE_WHOLE;
    __semihost_line_was_given = length;
    return LINE_WHOLE;
}
