/* Process groups and sessions. */
#include <unistd.h>

#include "syscalls/call.h"

static int grouping(enum host_grouping call, pid_t process, pid_t group) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_grouping(call, process, group));
}

OVERRIDABLE pid_t getpgid(pid_t process) {
    return grouping(HOST_GETPGID, process, 0);
}

OVERRIDABLE pid_t getsid(pid_t process) {
    return grouping(HOST_GETSID, process, 0);
}

OVERRIDABLE int setpgid(pid_t process, pid_t group) {
    return grouping(HOST_SETPGID, process, group);
}

OVERRIDABLE int setpgrp(void) {
    return grouping(HOST_SETPGID, 0, 0);
}

OVERRIDABLE pid_t setsid(void) {
    return grouping(HOST_SETSID, 0, 0);
}
