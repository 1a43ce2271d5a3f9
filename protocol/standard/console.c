/* The host's standard streams. Each is opened on first use and never closed. */
#include "protocol/standard/quirks.h"

enum { WRITE_PATIENCE_S = 10, READ_PATIENCE_S = 60 };

intptr_t __semihost_console(int stream) {
    /* pyOCD and OpenOCD in File-I/O mode hand out the handle 0, so one is added to tell it from
     * "not opened yet". They take only the modes 0, 4 and 8. */
    static intptr_t handles_plus_one[3];
    if (!handles_plus_one[stream])
        handles_plus_one[stream] = semihost_sys_open(":tt", stream * SEMIHOST_MODE_W) + 1;
    return handles_plus_one[stream] - 1;
}

/* Two hosts move nothing when they mean "not yet", just as they do when they mean "never": QEMU
 * with -nographic at a full pipe, and pyOCD with no input. So a transfer is tried again for some
 * time. A host with no clock gives -1, the largest time, and so gets no second try. */
static bool has_time_left(uintptr_t *deadline, unsigned patience_s) {
    uintptr_t now = semihost_sys_time();
    if (!*deadline)
        *deadline = now + patience_s;
    return now < *deadline;
}

long __semihost_console_read(void *data, size_t size, console_retry *retry) {
    intptr_t handle = __semihost_console(0);
    for (uintptr_t deadline = 0;;) {
        size_t left = semihost_sys_read(handle, data, size);
        if (left < size)
            return (long)(size - left);
        long exact = retry ? retry(0, data, size) : -ENOSYS;
        if (exact != -ENOSYS)
            return exact;
        if (left == size || handle == -1 || host_is_absent()) /* probe-rs has no input. */
            return 0;
        bool is_pyocd = semihost_sys_iserror(0) == -1; /* It lacks that operation. */
        if (!is_pyocd)
            return -EIO;
        if (!has_time_left(&deadline, READ_PATIENCE_S))
            return -EAGAIN;
    }
}

static long write_some(int stream, const void *data, size_t size, console_retry *retry) {
    intptr_t handle = __semihost_console(stream);
    for (uintptr_t deadline = 0;;) {
        size_t left = semihost_sys_write(handle, data, size);
        if (left < size)
            return (long)(size - left);
        if (host_is_absent()) /* With no debugger, output is dropped and the program runs on. */
            return (long)size;
        long exact = retry ? retry(stream, (void *)data, size) : -ENOSYS;
        if (exact != -ENOSYS)
            return exact;
        /* Only a pipe or a terminal can be full for a while. What can seek has failed. */
        if (left > size || handle == -1 ||
            semihost_sys_seek(handle, semihost_sys_flen(handle)) == 0)
            return -EIO;
        if (!has_time_left(&deadline, WRITE_PATIENCE_S))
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
