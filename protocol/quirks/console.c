/* The host's standard streams, and output to them. Each is opened on first use and never closed. */
#include "protocol/quirks/only_prints.h"
#include "protocol/quirks/patience.h"
#include "protocol/quirks/qemu.h"
#include "protocol/quirks/st_util.h"

/* 0 is a handle on some hosts, and -1 is kept too, so that a failure is not tried again. */
intptr_t __semihost_consoles_plus_two[3];

intptr_t __semihost_console(int stream) {
    intptr_t *handles_plus_two = __semihost_consoles_plus_two;
    if (!handles_plus_two[stream]) {
        intptr_t handle = open_standard_stream(stream);
        if (stream && is_empty_answer(handle))
            handle = DEBUG_CHANNEL;
        else if (handle == -1 || undo_console_file(handle))
            handle = open_stream_device(stream);
        handles_plus_two[stream] = handle + 2;
    }
    return handles_plus_two[stream] - 2;
}

/* Only a pipe or a terminal can be full for a while. What can seek to its end has failed. */
static bool is_file(intptr_t handle) {
    intptr_t length = semihost_sys_flen(handle);
    return has_answered(length, SEMIHOST_SYS_FLEN) && semihost_sys_seek(handle, length) == 0;
}

long __semihost_careful_retry_output(int stream, const void *data, size_t size, size_t left) {
    intptr_t handle = __semihost_console(stream);
    for (struct patience patience = {0}; left >= size;) {
        if (left > size || handle == -1 || is_file(handle))
            return -EIO;
        if (!__semihost_may_try_again(&patience, QEMU_FULL_PIPE_PATIENCE_S))
            return -EPIPE;
        left = semihost_sys_write(handle, data, size);
    }
    return (long)(size - left);
}
