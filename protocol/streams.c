/* Transfers on the standard streams. */
#include "protocol/host.h"

long __semihost_read_input(void *data, size_t size) {
    intptr_t handle = __semihost_console(0);
    for (uintptr_t deadline = 0;;) {
        size_t left = semihost_sys_read(handle, data, size);
        if (left < size)
            return (long)(size - left);
        long verdict = __semihost_judge_empty_read(handle, left == size, &deadline);
        if (verdict != TRY_AGAIN)
            return verdict;
    }
}

long __semihost_write_output(int stream, const void *data, size_t size) {
    intptr_t handle = __semihost_console(stream);
    for (uintptr_t deadline = 0;;) {
        size_t left = semihost_sys_write(handle, data, size);
        if (left < size)
            return (long)(size - left);
        if (host_is_absent()) /* With no debugger, output is dropped and the program runs on. */
            return (long)size;
        long verdict = __semihost_judge_empty_write(handle, left == size, &deadline);
        if (verdict != TRY_AGAIN)
            return verdict;
    }
}
