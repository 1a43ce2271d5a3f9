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

/* Two hosts move nothing when they mean "not yet", just as they do when they mean "never": QEMU
 * with -nographic at a full pipe, and pyOCD with no input. So they are given some time. */
long __semihost_console_transfer(int stream, void *data, size_t size) {
    intptr_t handle = __semihost_console(stream);
    for (uintptr_t deadline = 0;;) {
        size_t left =
            call3(stream ? SEMIHOST_SYS_WRITE : SEMIHOST_SYS_READ, handle, (uintptr_t)data, size);
        if (left < size)
            return (long)(size - left);
        if (!stream) {
            /* probe-rs has no standard input. pyOCD is the host that lacks SYS_ISERROR. */
            if (left == size || handle == -1 || host_is_absent())
                return 0;
            if (semihost_sys_iserror(0) != -1)
                return -EIO;
        } else if (host_is_absent()) {
            return (long)size;
        } else if (left > size || handle == -1 ||
                   semihost_sys_seek(handle, semihost_sys_flen(handle)) == 0) {
            return -EIO; /* What can seek is a file, and it has failed. */
        }
        uintptr_t now = semihost_sys_time();
        if (!deadline)
            deadline = now + (stream ? WRITE_PATIENCE_S : READ_PATIENCE_S);
        if (now >= deadline) /* As is the -1 of a host with no clock. */
            return stream ? -EPIPE : -EAGAIN;
    }
}
