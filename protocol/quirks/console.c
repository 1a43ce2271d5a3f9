/* The host's standard streams, and output to them. Each is opened on first use and never closed. */
#include "protocol/quirks/patience.h"

enum { WRITE_PATIENCE_S = 10 };

/* To st-util, ":tt" is an ordinary name, so opening it has made a file. Few hosts that lack
 * SYS_ISTTY have a console, and none that has one can remove it. */
static bool undo_if_file(intptr_t handle) {
    if (__semihost_line_was_given || handle <= 2 ||
        semihost_sys_istty(handle) != SEMIHOST_SYS_ISTTY || semihost_sys_remove(":tt") != 0)
        return false;
    semihost_sys_close(handle);
    return true;
}

static intptr_t open_stream(int stream) {
    static const char devices[3][12] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    /* Some hosts take only the modes 0, 4 and 8. */
    intptr_t handle = semihost_sys_open(":tt", stream * SEMIHOST_MODE_W);
    if (handle != -1 && !undo_if_file(handle))
        return handle;
    return semihost_sys_open(devices[stream], stream ? SEMIHOST_MODE_AB : SEMIHOST_MODE_RB);
}

intptr_t __semihost_console(int stream) {
    /* 0 is a handle on some hosts, and -1 is kept too, so that a failure is not tried again. */
    static intptr_t handles_plus_two[3];
    if (!handles_plus_two[stream])
        handles_plus_two[stream] = open_stream(stream) + 2;
    return handles_plus_two[stream] - 2;
}

/* Only a pipe or a terminal can be full for a while. What can seek to its end has failed. */
static bool is_file(intptr_t handle) {
    intptr_t length = semihost_sys_flen(handle);
    return has_answered(length, SEMIHOST_SYS_FLEN) && semihost_sys_seek(handle, length) == 0;
}

static long write_some(int stream, const void *data, size_t size, console_retry *retry) {
    intptr_t handle = __semihost_console(stream);
    for (struct patience patience = {0};;) {
        size_t left = semihost_sys_write(handle, data, size);
        if (left < size)
            return (long)(size - left);
        if (host_is_absent()) /* With no debugger, output is dropped and the program runs on. */
            return (long)size;
        long exact = retry ? retry(stream, (void *)data, size) : -ENOSYS;
        if (exact != -ENOSYS)
            return exact;
        if (left > size || handle == -1 || is_file(handle))
            return -EIO;
        if (!__semihost_may_try_again(&patience, WRITE_PATIENCE_S))
            return -EPIPE;
    }
}

long __semihost_console_write(int stream, const char *data, size_t size, console_retry *retry) {
    size_t done = 0;
    while (done < size) {
        long count = write_some(stream, data + done, size - done, retry);
        if (count <= 0)
            return done ? (long)done : count;
        done += count;
    }
    return (long)done;
}
