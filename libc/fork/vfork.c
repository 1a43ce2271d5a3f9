#include <unistd.h>

#include "libc/fork/fork.h"

/* The parent waits until the child has exec'd or ended. But the child's memory is a copy. */
OVERRIDABLE pid_t vfork(void) {
    return __semihost_copy_process(true);
}
