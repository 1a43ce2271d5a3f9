/* uname and gethostname, which describe the host. */
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "syscalls/call.h"

OVERRIDABLE int uname(struct utsname *name) {
    __semihost_lock();
    return (int)__semihost_leave(name ? __semihost_system_name(name) : -EFAULT);
}

OVERRIDABLE int gethostname(char *text, size_t room) {
    struct utsname name;
    __semihost_lock();
    if (__semihost_leave(__semihost_system_name(&name)))
        return -1;
    size_t size = strlen(name.nodename) + 1;
    memcpy(text, name.nodename, size < room ? size : room);
    return (int)__semihost_result(size > room ? -ENAMETOOLONG : 0);
}
