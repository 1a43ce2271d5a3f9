/* What kind of host this is, as far as a few harmless calls show. They are made once, and are
 * chosen so that no known host prints a complaint about them.
 *
 * A host that we have never seen may look like any of these. So a trait only chooses between ways
 * that are all safe, or makes the library more careful. */
#include "protocol/quirks/quirks.h"

enum { IDENTIFIED = 1, FEATURES_LENGTH = 5 };

/* OpenOCD takes any result but zero for an error, where the specification says a negative one. */
static unsigned openocd_or_unknown(void) {
    return semihost_sys_iserror(1) == 1 ? HOST_OPENOCD : 0;
}

static unsigned identify(void) {
    intptr_t input = __semihost_console(0);
    /* probe-rs has no input, and leaves the operation's number as the result of SYS_ERRNO. */
    if (input == -1 && semihost_sys_errno() == SEMIHOST_SYS_ERRNO)
        return HOST_PROBE_RS | HOST_MAY_IGNORE_APPEND;
    /* Only pyOCD and the hosts that forward to GDB's File-I/O hand out the handle 0, and only pyOCD
     * always calls it a terminal. The others measure the wrong file, and must not be asked for the
     * features, at which pyOCD in that mode gives up. */
    if (input == 0 && semihost_sys_istty(input) != 1)
        return HOST_FALSE_FLEN | openocd_or_unknown();
    intptr_t features = semihost_sys_open(FEATURES_NAME, SEMIHOST_MODE_RB);
    if (features == -1)
        return openocd_or_unknown();
    /* It is left open, which saves a trap. */
    unsigned traits = semihost_sys_flen(features) == FEATURES_LENGTH ? HOST_TRUE_FLEN : 0;
    /* QEMU has that file too, and drops the append flag. */
    return traits | (input == 0 ? HOST_PYOCD : HOST_MAY_IGNORE_APPEND);
}

bool __semihost_host_is(enum host_trait trait) {
    static uint8_t traits;
    if (!traits)
        traits = identify() | IDENTIFIED;
    return traits & trait;
}
