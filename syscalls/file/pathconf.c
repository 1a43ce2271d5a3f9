#include "syscalls/file/file.h"

static long leave_with_limit(int error, const struct host_name *name, int which) {
    long limit = -1; /* With errno as it was, this says that there is none. */
    error = error ? error : __semihost_path_limit(name, which, &limit);
    return __semihost_leave(error) < 0 ? -1 : limit;
}

OVERRIDABLE long pathconf(const char *text, int which) {
    struct host_name name;
    return leave_with_limit(__semihost_enter_name(&name, AT_FDCWD, text, 0, 0), &name, which);
}

OVERRIDABLE long fpathconf(int fd, int which) {
    struct host_name name;
    return leave_with_limit(__semihost_enter_file(&name, fd), &name, which);
}
