/* A file's permissions, owner, times and length. */
#include "protocol/service/ask.h"

int __semihost_service_access(const struct host_name *name, int mode, int flags) {
    return (int)ASK_ABOUT(name, SERVICE_ACCESS, .numbers = {mode, flags});
}

int __semihost_service_truncate(const struct host_name *name, long length) {
    return (int)ASK_ABOUT(name, SERVICE_TRUNCATE, .numbers = {length});
}

int __semihost_change_mode(const struct host_name *name, mode_t mode, int flags) {
    return (int)ASK_ABOUT(name, SERVICE_CHMOD, .numbers = {mode, flags});
}

int __semihost_change_owner(const struct host_name *name, uid_t owner, gid_t group, int flags) {
    return (int)ASK_ABOUT(name, SERVICE_CHOWN, .numbers = {owner, group, flags});
}

static struct service_time time_to_set(const struct timespec *time) {
    long nanoseconds = time->tv_nsec == UTIME_NOW    ? SERVICE_TIME_NOW
                       : time->tv_nsec == UTIME_OMIT ? SERVICE_TIME_OMIT
                                                     : time->tv_nsec;
    return (struct service_time){time->tv_sec, nanoseconds};
}

int __semihost_change_times(const struct host_name *name, const struct timespec times[2],
                            int flags) {
    struct service_time both[] = {time_to_set(&times[0]), time_to_set(&times[1])};
    return (int)ASK_ABOUT(name, SERVICE_UTIMENS, .numbers = {flags}, .first = {both, sizeof both});
}
