/* How a call ends. Inside the library, a negative result is minus an errno value. */
#ifndef SEMIHOST_CALL_H
#define SEMIHOST_CALL_H

#include "protocol/host.h"
#include "syscalls/hooks.h"

/* Turns a negative result into -1 and errno. */
long __semihost_result(long result);
/* The same, and releases the lock. */
long __semihost_leave(long result);

/* A host writes to memory as a debugger does, past any protection, and so would change a constant
 * and report success. So the program's own core tries the first byte. That faults where the memory
 * is protected, and in flash it changes nothing. */
static inline bool can_receive(void *data, size_t size) {
    volatile char *byte = data;
    if (!size || !byte)
        return !size;
    char old = *byte;
    *byte = (char)~old;
    bool has_changed = *byte != old;
    *byte = old;
    return has_changed;
}

/* Defines a call that always fails. */
#define UNSUPPORTED(declaration)                                                                   \
    OVERRIDABLE declaration {                                                                      \
        errno = ENOSYS;                                                                            \
        return -1;                                                                                 \
    }

#endif
