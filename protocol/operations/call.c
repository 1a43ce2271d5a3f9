/* The one way to the host. */
#include "protocol/operations/operation.h"

/* With no debugger, the fault handler marks the host absent and makes the result -1. This is inline
 * because its frame would lie at the bottom of the deepest stacks. */
static inline __attribute__((always_inline)) intptr_t call_host(uintptr_t operation,
                                                                uintptr_t parameter) {
    if (host_is_absent())
        return -1;
    intptr_t result = semihost_trap(operation, parameter);
    if (!host_is_absent())
        __semihost_link = LINK_CONNECTED;
    return result;
}

intptr_t semihost_call(uintptr_t operation, uintptr_t parameter) {
    return call_host(operation, parameter);
}

/* At -Os, GCC makes room for the block on a Cortex-M0 by pushing one register more than it needs.
 * NOLINTNEXTLINE(clang-diagnostic-unknown-attributes): only GCC compiles this. */
__attribute__((optimize("O1"))) intptr_t __semihost_call3(uintptr_t first, uintptr_t second,
                                                          uintptr_t third, uintptr_t operation) {
    uintptr_t block[] = {first, second, third};
    return call_host(operation, (uintptr_t)block);
}

int semihost_connected(void) {
    if (__semihost_link == LINK_UNKNOWN)
        semihost_call(SEMIHOST_SYS_ERRNO, 0);
    return !host_is_absent();
}

size_t __semihost_strlen(const char *text) {
    size_t length = 0;
    while (text[length])
        length++;
    return length;
}

void __semihost_copy(void *to, const void *from, size_t size) {
    for (size_t i = 0; i < size; i++)
        ((char *)to)[i] = ((const char *)from)[i];
}
