/* The operations that the console and files both use. */
#include "protocol/operations/operation.h"

intptr_t semihost_sys_open(const char *name, enum semihost_mode mode) {
    size_t length = 0;
    while (name[length]) /* A call would take registers, and so stack, where that is deepest. */
        length++;
    return call3(SEMIHOST_SYS_OPEN, (uintptr_t)name, mode, length);
}

int semihost_sys_close(intptr_t handle) {
    return (int)call1(SEMIHOST_SYS_CLOSE, handle);
}

size_t semihost_sys_write(intptr_t handle, const void *data, size_t size) {
    return call3(SEMIHOST_SYS_WRITE, handle, (uintptr_t)data, size);
}

size_t semihost_sys_read(intptr_t handle, void *data, size_t size) {
    return call3(SEMIHOST_SYS_READ, handle, (uintptr_t)data, size);
}

int semihost_sys_istty(intptr_t handle) {
    return (int)call1(SEMIHOST_SYS_ISTTY, handle);
}

int semihost_sys_seek(intptr_t handle, uintptr_t position) {
    return (int)call2(SEMIHOST_SYS_SEEK, handle, position);
}

intptr_t semihost_sys_flen(intptr_t handle) {
    return call1(SEMIHOST_SYS_FLEN, handle);
}

int semihost_sys_iserror(intptr_t result) {
    return (int)call1(SEMIHOST_SYS_ISERROR, result);
}

int semihost_sys_errno(void) {
    return (int)semihost_call(SEMIHOST_SYS_ERRNO, 0);
}
