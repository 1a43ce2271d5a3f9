/* utime and its family. Null times mean the present. */
#include <utime.h>

#include "syscalls/file/file.h"

/* Releases of newlib differ on whether the times are a pointer or an array. */
#if __GNUC__ >= 11
#pragma GCC diagnostic ignored "-Warray-parameter"
#endif

/* Ends a call that has filled in `name`, or has failed to with `error`. */
static int change(int error, const struct host_name *name, const struct timespec *times,
                  int flags) {
    static const struct timespec now[] = {{0, UTIME_NOW}, {0, UTIME_NOW}};
    return (int)__semihost_leave(error ? error
                                       : __semihost_change_times(name, times ? times : now, flags));
}

static int change_at(int directory, const char *text, const struct timespec *times, int flags) {
    struct host_name name;
    int error =
        __semihost_enter_name(&name, directory, text, flags, AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
    return change(error, &name, times, flags);
}

static int change_open(int fd, const struct timespec *times) {
    struct host_name name;
    return change(__semihost_enter_file(&name, fd), &name, times, 0);
}

/* Microseconds that are out of range become nanoseconds that are, so that the host says EINVAL. */
static const struct timespec *refine(const struct timeval *times, struct timespec refined[2]) {
    for (int i = 0; times && i < 2; i++) {
        bool valid = times[i].tv_usec >= 0 && times[i].tv_usec < NANOSECONDS_PER_SECOND / 1000;
        refined[i].tv_sec = times[i].tv_sec;
        refined[i].tv_nsec = valid ? times[i].tv_usec * 1000 : NANOSECONDS_PER_SECOND;
    }
    return times ? refined : NULL;
}

OVERRIDABLE int utimensat(int directory, const char *name, const struct timespec times[2],
                          int flags) {
    return change_at(directory, name, times, flags);
}

OVERRIDABLE int futimens(int fd, const struct timespec times[2]) {
    return change_open(fd, times);
}

OVERRIDABLE int utimes(const char *name, const struct timeval times[2]) {
    struct timespec refined[2];
    return change_at(AT_FDCWD, name, refine(times, refined), 0);
}

OVERRIDABLE int lutimes(const char *name, const struct timeval times[2]) {
    struct timespec refined[2];
    return change_at(AT_FDCWD, name, refine(times, refined), AT_SYMLINK_NOFOLLOW);
}

OVERRIDABLE int futimes(int fd, const struct timeval times[2]) {
    struct timespec refined[2];
    return change_open(fd, refine(times, refined));
}

OVERRIDABLE int futimesat(int directory, const char *name, const struct timeval times[2]) {
    struct timespec refined[2];
    return name ? change_at(directory, name, refine(times, refined), 0)
                : change_open(directory, refine(times, refined));
}

OVERRIDABLE int utime(const char *name, const struct utimbuf *times) {
    if (!times)
        return change_at(AT_FDCWD, name, NULL, 0);
    return change_at(AT_FDCWD, name, (struct timespec[]){{times->actime, 0}, {times->modtime, 0}},
                     0);
}
