/* Tells hosts apart by harmless calls, once, for the workarounds that would hurt on other hosts. */
#include "protocol/standard/quirks.h"

enum { HOST_EINVAL = 22, HOST_IDENTIFIED = 1 };

static unsigned identify(void) {
    /* pyOCD and probe-rs lack SYS_ISERROR, and give -1. */
    if (semihost_sys_iserror(0) == -1) {
        /* probe-rs leaves the operation's number as the result of SYS_ERRNO. */
        if (semihost_sys_errno() == SEMIHOST_SYS_ERRNO)
            return HOST_MINIMAL | HOST_PROBE_RS | HOST_MAY_IGNORE_APPEND;
        /* pyOCD in GDB mode, which nothing reveals, takes FLEN from the wrong field. */
        return HOST_MINIMAL | HOST_FALSE_FLEN;
    }
    intptr_t features = semihost_sys_open(FEATURES_NAME, SEMIHOST_MODE_RB);
    /* OpenOCD in File-I/O mode refuses that file with EINVAL, and its FLEN measures another. */
    if (features == -1)
        return semihost_sys_errno() == HOST_EINVAL ? HOST_FALSE_FLEN : 0;
    semihost_sys_close(features);
    /* QEMU has that file, and drops the append flag. */
    return HOST_MAY_IGNORE_APPEND;
}

bool __semihost_host_is(enum host_trait trait) {
    static uint8_t traits;
    if (!traits)
        traits = identify() | HOST_IDENTIFIED;
    return traits & trait;
}
