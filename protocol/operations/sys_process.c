/* The operations that begin and end a run. */
#include "protocol/operations/operation.h"

int semihost_sys_get_cmdline(char *line, size_t size) {
    return (int)call2(SEMIHOST_SYS_GET_CMDLINE, (uintptr_t)line, size);
}

void semihost_sys_heapinfo(struct semihost_heap_info *info) {
    info->heap_base = info->heap_limit = info->stack_base = info->stack_limit = 0;
    call1(SEMIHOST_SYS_HEAPINFO, (uintptr_t)info);
}

void semihost_sys_exit(uintptr_t reason, int status) {
    if (sizeof(uintptr_t) == 8)
        call2(SEMIHOST_SYS_EXIT, reason, status);
    else
        semihost_call(SEMIHOST_SYS_EXIT, reason);
}

void semihost_sys_exit_extended(uintptr_t reason, int status) {
    call2(SEMIHOST_SYS_EXIT_EXTENDED, reason, status);
}
