#include "crt0/start.h"
#include "protocol/host.h"
#include "syscalls/memory/symbols.h"

enum { LAST_RESORT_SIZE = 64 * 1024, ALIGNMENT = 16 };

/* As rdimon does, it prefers the host's answer to the stack in use, which may be a small one. */
char *__semihost_foreign_stack(char *current) {
    char *top = stack_top();
    if (!top) {
        /* .bss is not ready, so this goes straight to the trap. */
        struct semihost_heap_info info, *block = &info;
        info.stack_base = 0;
        semihost_trap(SEMIHOST_SYS_HEAPINFO, (uintptr_t)&block);
        top = first_of((char *)info.stack_base,
                       first_of(current, first_free_byte() + LAST_RESORT_SIZE));
    }
    return top - (uintptr_t)top % ALIGNMENT;
}
