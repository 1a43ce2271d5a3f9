/* newlib's remove knows only files. It shares an object with _remove_r, which tmpfile calls, so
 * that is here too: otherwise the linker would take newlib's two. */
#include <stdio.h>

#include "syscalls/call.h"

struct _reent;
int _remove_r(struct _reent *reent, const char *name);

OVERRIDABLE int _remove_r(struct _reent *reent, const char *name) {
    (void)reent;
    if (_unlink(name) == 0)
        return 0;
    if (errno != EISDIR)
        return -1;
    __semihost_lock();
    return (int)__semihost_leave(host_remove_known_directory(&(struct host_name){NULL, name}));
}

OVERRIDABLE int remove(const char *name) {
    return _remove_r(NULL, name);
}
