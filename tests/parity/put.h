#include <errno.h>
#include <stdio.h>

static inline void put(const char *name, const char *text) {
    FILE *f = fopen(name, "w");
    fputs(text, f);
    fclose(f);
}

/* The numbers differ between C libraries. */
static inline const char *errno_name(void) {
#define NAME(error)                                                                                \
    { error, #error }
    static const struct {
        int number;
        const char *name;
    } names[] = {NAME(ENOENT),       NAME(EEXIST),      NAME(EISDIR),       NAME(ENOTDIR),
                 NAME(EBADF),        NAME(EINVAL),      NAME(ELOOP),        NAME(ENOTEMPTY),
                 NAME(ENAMETOOLONG), NAME(ESPIPE),      NAME(ERANGE),       NAME(ENOTTY),
                 NAME(ESRCH),        NAME(EIO),         NAME(EACCES),       NAME(EPERM),
                 NAME(EAGAIN),       NAME(EPIPE),       NAME(ENXIO),        NAME(ENOSPC),
                 NAME(ENODEV),       NAME(EFAULT),      NAME(EBUSY),        NAME(EXDEV),
                 NAME(ENOMEM),       NAME(ECHILD),      NAME(EDEADLK),      NAME(EFBIG),
                 NAME(ENOTSOCK),     NAME(EADDRINUSE),  NAME(ECONNREFUSED), NAME(ENOTCONN),
                 NAME(EISCONN),      NAME(EINPROGRESS), NAME(EOPNOTSUPP),   NAME(EAFNOSUPPORT),
                 NAME(EDESTADDRREQ), NAME(EMSGSIZE),    NAME(ENOPROTOOPT),  NAME(ENOEXEC)};
    for (unsigned i = 0; i < sizeof names / sizeof *names; i++)
        if (names[i].number == errno)
            return names[i].name;
    return "another error";
}

static inline void show(const char *call, long result) {
    printf("%s = %ld %s\n", call, result, result < 0 ? errno_name() : "");
}

#define SHOW(call) show(#call, (errno = 0, (long)(call)))
