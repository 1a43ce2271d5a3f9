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

long __semihost_judge_empty_read(intptr_t handle, bool silently, uintptr_t *deadline) {
    if (silently || handle == -1 || host_is_absent()) /* probe-rs has no standard input. */
        return 0;
    bool is_pyocd = semihost_sys_iserror(0) == -1; /* It lacks that operation. */
    if (!is_pyocd)
        return -EIO;
    return has_time_left(deadline, READ_PATIENCE_S) ? TRY_AGAIN : -EAGAIN;
}

long __semihost_judge_empty_write(intptr_t handle, bool silently, uintptr_t *deadline) {
    /* Only a pipe or a terminal can be full for a while. What can seek is a file, and has failed.
     */
    if (!silently || handle == -1 || semihost_sys_seek(handle, semihost_sys_flen(handle)) == 0)
        return -EIO;
    return has_time_left(deadline, WRITE_PATIENCE_S) ? TRY_AGAIN : -EPIPE;
}
