/* getuid and its family, and umask. Most of them have no way to fail. Where the host cannot say,
 * they set errno, and give an id that nobody has. */
#include <unistd.h>

#include "syscalls/call.h"

enum { USUAL_MASK = 022 };

static long id_of(enum host_id which) {
    __semihost_lock();
    return __semihost_leave(__semihost_id(which));
}

OVERRIDABLE uid_t getuid(void) {
    return (uid_t)id_of(HOST_USER);
}

OVERRIDABLE uid_t geteuid(void) {
    return (uid_t)id_of(HOST_EFFECTIVE_USER);
}

OVERRIDABLE gid_t getgid(void) {
    return (gid_t)id_of(HOST_GROUP);
}

OVERRIDABLE gid_t getegid(void) {
    return (gid_t)id_of(HOST_EFFECTIVE_GROUP);
}

OVERRIDABLE pid_t getppid(void) {
    return (pid_t)id_of(HOST_PARENT);
}

OVERRIDABLE pid_t getpgrp(void) {
    return (pid_t)id_of(HOST_PROCESS_GROUP);
}

OVERRIDABLE int getgroups(int room, gid_t groups[]) {
    __semihost_lock();
    int count = room < 0 ? -EINVAL : __semihost_groups(groups, room);
    return (int)__semihost_leave(room && count > room ? -EINVAL : count);
}

/* A program that took -1 for the old mask would go on to create files that nobody may read. */
OVERRIDABLE mode_t umask(mode_t mask) {
    __semihost_lock();
    long old = __semihost_leave(__semihost_umask(mask & 0777));
    return old < 0 ? USUAL_MASK : (mode_t)old;
}
