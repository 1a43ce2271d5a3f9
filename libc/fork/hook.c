/* It is apart from fork, so that a program with a _fork of its own links none of ours. */
#include "libc/fork/fork.h"

OVERRIDABLE int _fork(void) {
    return __semihost_copy_process(false);
}

pid_t _Fork(void);

OVERRIDABLE pid_t _Fork(void) {
    return _fork();
}
