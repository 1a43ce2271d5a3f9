/* The one way to the host. */
#include "protocol/operations/operation.h"

intptr_t semihost_call(uintptr_t operation, uintptr_t parameter) {
    if (host_is_absent())
        return -1;
    intptr_t result = semihost_trap(operation, parameter);
    if (host_is_absent())
        return -1;
    __semihost_link = LINK_CONNECTED;
    return result;
}

intptr_t __semihost_call3(uintptr_t first, uintptr_t second, uintptr_t third, uintptr_t operation) {
    uintptr_t block[] = {first, second, third};
    return semihost_call(operation, (uintptr_t)block);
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
