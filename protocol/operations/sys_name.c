/* The operations on names and commands. */
#include "protocol/operations/operation.h"

int semihost_sys_tmpnam(char *name, uint8_t id, size_t size) {
    return (int)call3(SEMIHOST_SYS_TMPNAM, (uintptr_t)name, id, size);
}

int semihost_sys_remove(const char *name) {
    return (int)call2(SEMIHOST_SYS_REMOVE, (uintptr_t)name, __semihost_strlen(name));
}

int semihost_sys_rename(const char *from, const char *to) {
    uintptr_t block[] = {(uintptr_t)from, __semihost_strlen(from), (uintptr_t)to,
                         __semihost_strlen(to)};
    return (int)semihost_call(SEMIHOST_SYS_RENAME, (uintptr_t)block);
}

int semihost_sys_system(const char *command) {
    return (int)call2(SEMIHOST_SYS_SYSTEM, (uintptr_t)command, __semihost_strlen(command));
}
