/* Linked by -u semihost_no_trap: the host serves calls from a breakpoint on an empty function. */
#include "protocol/operations/operation.h"

const char semihost_no_trap = 1;

intptr_t SEGGER_SEMIHOST_DebugHalt(uintptr_t operation, uintptr_t parameter);

/* Ozone breaks on this name, puts the result in the first register and lets the function return. */
__attribute__((weak, noinline)) intptr_t SEGGER_SEMIHOST_DebugHalt(uintptr_t operation,
                                                                   uintptr_t parameter) {
    __asm__ volatile("" : "+r"(operation) : "r"(parameter) : "memory");
    return (intptr_t)operation;
}

intptr_t semihost_trap(uintptr_t operation, uintptr_t parameter) {
    /* With nobody there a call returns its own number, which SYS_ISERROR(0) never does. */
    uintptr_t zero = 0;
    if (__semihost_link == LINK_UNKNOWN &&
        SEGGER_SEMIHOST_DebugHalt(SEMIHOST_SYS_ISERROR, (uintptr_t)&zero) == SEMIHOST_SYS_ISERROR) {
        __semihost_link = LINK_ABSENT;
        return -1;
    }
    return SEGGER_SEMIHOST_DebugHalt(operation, parameter);
}
