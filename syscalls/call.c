#include "syscalls/call.h"

/* libc/signal/blocked_calls.c has another. */
UNLESS_LINKED long __semihost_result(long result) {
    if (result >= 0)
        return result;
    errno = (int)-result;
    return -1;
}

long __semihost_leave(long result) {
    __semihost_unlock();
    return __semihost_result(result);
}
