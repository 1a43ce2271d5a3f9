/* Standard input. */
#include "protocol/quirks/patience.h"

/* pyOCD does not wait for input, and gives the same answer for "nothing yet" and for the end. So
 * the end has to be judged by time. Input that was there before the first read comes from a pipe or
 * a file, and a short silence ends it. Any other is being typed, and a long silence is an error. */
enum { PIPED_PATIENCE_S = 5, TYPED_PATIENCE_S = 60 };

long __semihost_console_read(void *data, size_t size, console_retry *retry) {
    static enum { NOT_READ_YET, PIPED, TYPED } source;
    intptr_t handle = __semihost_console(0);
    for (struct patience patience = {0};;) {
        size_t left = semihost_sys_read(handle, data, size);
        if (source == NOT_READ_YET)
            source = left < size ? PIPED : TYPED;
        if (left < size)
            return (long)(size - left);
        long exact = retry ? retry(0, data, size) : -ENOSYS;
        if (exact != -ENOSYS)
            return exact;
        if (left == size || handle == -1 || host_is_absent()) /* probe-rs has no input. */
            return 0;
        if (handle != 0) /* pyOCD's is 0, so this is a failure. */
            return -EIO;
        if (!__semihost_may_try_again(&patience,
                                      source == PIPED ? PIPED_PATIENCE_S : TYPED_PATIENCE_S))
            return source == PIPED ? 0 : -EAGAIN;
    }
}
