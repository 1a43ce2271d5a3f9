/* Standard input, from a host that may have none, or may not wait for it. */
#include "protocol/quirks/only_prints.h"
#include "protocol/quirks/patience.h"
#include "protocol/quirks/pyocd.h"

long __semihost_careful_read_input(void *data, size_t size) {
    static enum { NOT_READ_YET, PIPED, TYPED } source;
    intptr_t handle = __semihost_console(0);
    if (only_prints(handle))
        return 0;
    for (struct patience patience = {0};;) {
        size_t left = semihost_sys_read(handle, data, size);
        if (source == NOT_READ_YET)
            source = left < size ? PIPED : TYPED;
        if (left <= size)
            return (long)(size - left);
        if (handle == -1 || host_is_absent())
            return 0;
        if (!may_be_pyocd(handle))
            return -EIO;
        if (!__semihost_may_try_again(&patience, source == PIPED ? PYOCD_PIPED_PATIENCE_S
                                                                 : PYOCD_TYPED_PATIENCE_S))
            return source == PIPED ? 0 : -EAGAIN;
    }
}
