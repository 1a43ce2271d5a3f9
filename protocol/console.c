/* The host's standard streams. Each is opened on first use and never closed. */
#include "protocol/host.h"

enum { WRITE_PATIENCE_S = 10, READ_PATIENCE_S = 60 };

intptr_t __semihost_console(int stream) {
    /* pyOCD and OpenOCD in File-I/O mode hand out 0, and take only modes 0, 4 and 8. */
    static intptr_t handles_plus_one[3];
    if (!handles_plus_one[stream])
        handles_plus_one[stream] = semihost_sys_open(":tt", stream * SEMIHOST_MODE_W) + 1;
    return handles_plus_one[stream] - 1;
}

static bool still_patient(uintptr_t *since, unsigned seconds) {
    uintptr_t now = semihost_sys_time();
    if (!*since)
        *since = now;
    return now + 1 > 1 && now - *since < seconds;
}

long __semihost_console_read(void *data, size_t size) {
    intptr_t handle = __semihost_console(0);
    if (handle == -1) /* probe-rs has no standard input. */
        return 0;
    uintptr_t since = 0;
    do {
        size_t left = semihost_sys_read(handle, data, size);
        if (left <= size)
            return (long)(size - left);
        if (host_is_absent())
            return 0;
        /* pyOCD, which lacks SYS_ISERROR, gives -1 both for "nothing yet" and at the end. */
        if (semihost_sys_iserror(0) != -1)
            return -EIO;
    } while (still_patient(&since, READ_PATIENCE_S));
    return -EAGAIN;
}

long __semihost_console_write(int stream, const void *data, size_t size) {
    intptr_t handle = __semihost_console(stream);
    uintptr_t since = 0;
    do {
        size_t left = handle == -1 ? (size_t)-1 : semihost_sys_write(handle, data, size);
        if (left < size)
            return (long)(size - left);
        if (host_is_absent())
            return (long)size;
        /* QEMU with -nographic writes nothing while a pipe is full, just as it does once the pipe
         * is closed. So wait, but not for what can seek: that is a file, and it has failed. */
        if (left > size || (!since && semihost_sys_seek(handle, semihost_sys_flen(handle)) == 0))
            return -EIO;
    } while (still_patient(&since, WRITE_PATIENCE_S));
    return -EPIPE;
}
