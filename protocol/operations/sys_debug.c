/* The operations of the debug channel, which has no handle. */
#include "protocol/operations/operation.h"

void semihost_sys_writec(char byte) {
    semihost_call(SEMIHOST_SYS_WRITEC, (uintptr_t)&byte);
}

void semihost_sys_write0(const char *text) {
    semihost_call(SEMIHOST_SYS_WRITE0, (uintptr_t)text);
}

int semihost_sys_readc(void) {
    return (int)semihost_call(SEMIHOST_SYS_READC, 0);
}
