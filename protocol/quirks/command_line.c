/* The command line, from a host that may lose its end. */
#include "protocol/quirks/pyocd.h"

bool __semihost_line_was_given;

enum line_state __semihost_careful_command_line(char *line, size_t size) {
    long reported = __semihost_ask_command_line(line, size);
    if (reported < 0)
        return (enum line_state)reported;
    size_t length = __semihost_strlen(line);
    if (is_line_from_pyocd(length, reported))
        return pyocd_has_cut_line(line, length) ? LINE_CUT : LINE_WHOLE;
    __semihost_line_was_given = length;
    return LINE_WHOLE;
}
