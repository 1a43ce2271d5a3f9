/* newlib's remove knows only files. */
#include <stdio.h>

#include "syscalls/call.h"

OVERRIDABLE int remove(const char *name) {
    if (_unlink(name) == 0)
        return 0;
    if (errno != EISDIR)
        return -1;
    semihost_lock();
    return (int)__semihost_leave(host_remove_known_directory(&(struct host_name){NULL, name}));
}
