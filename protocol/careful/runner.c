/* Finds semihost-run's file. */
#include "protocol/careful/runner.h"
#include "protocol/careful/parts.h"
#include "protocol/record.h"

intptr_t __semihost_open_runner_file(const char *path) {
    intptr_t handle = may_be_runner() ? semihost_sys_open(path, SEMIHOST_MODE_RB) : -1;
    if (handle == -1)
        return -1;
    /* Under another host that descriptor may be any file. Where opening it shares the offset, as
     * on macOS, the seek is needed. */
    uint32_t signature = 0;
    semihost_sys_seek(handle, 0);
    semihost_sys_read(handle, &signature, sizeof signature);
    if (signature == RUNNER_SIGNATURE)
        return handle;
    semihost_sys_close(handle);
    return -1;
}

const char *__semihost_careful_environment(void) {
    RECORD_ADDRESS(__semihost_careful_environment);
    return RUNNER_PATH;
}
