/* A variable of the host's is fetched when it is first named, which would bring it back. To name
 * `environ` links environ.c, and with its flag set, that list is all that there is. */
#include <stdlib.h>
#include <unistd.h>

#include "syscalls/call.h"

extern bool __semihost_inherited_all; /* Not by environment.h, where the references are weak. */

OVERRIDABLE int clearenv(void) {
    __semihost_lock();
    environ = NULL;
    __semihost_inherited_all = true;
    return (int)__semihost_leave(0);
}
