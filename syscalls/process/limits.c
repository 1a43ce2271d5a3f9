/* getrlimit and setrlimit. */
#include <sys/resource.h>

#include "syscalls/descriptor/table.h"

/* The host may allow more files than the table of descriptors does. */
static rlim_t for_program(int resource, uint64_t limit) {
    return resource == RLIMIT_NOFILE && limit > DESCRIPTOR_LIMIT ? DESCRIPTOR_LIMIT : limit;
}

static int get_limit(int resource, struct rlimit *limit) {
    struct host_limit real;
    int error = __semihost_limit(resource, NULL, &real);
    if (error == -ENOSYS && resource == RLIMIT_NOFILE)
        real = (struct host_limit){DESCRIPTOR_LIMIT, DESCRIPTOR_LIMIT};
    else if (error)
        return error;
    *limit = (struct rlimit){for_program(resource, real.soft), for_program(resource, real.hard)};
    return 0;
}

OVERRIDABLE int getrlimit(int resource, struct rlimit *limit) {
    __semihost_lock();
    return (int)__semihost_leave(get_limit(resource, limit));
}

/* A test that lowers a limit goes on to expect a failure. Nothing would hold the program itself to
 * it, so that is refused, unless the limit is one that only a command could meet. Nor can the stack
 * grow. */
static int set_limit(int resource, const struct rlimit *wanted) {
    struct rlimit old;
    int error = get_limit(resource, &old);
    if (error || wanted->rlim_cur > wanted->rlim_max)
        return error ? error : -EINVAL;
    if (wanted->rlim_max > old.rlim_max)
        return -EPERM;
    if (wanted->rlim_cur < old.rlim_cur && resource != RLIMIT_CORE && resource != RLIMIT_NPROC)
        return -ENOTSUP;
    if (wanted->rlim_cur > old.rlim_cur && resource == RLIMIT_STACK)
        return -ENOTSUP;
    struct host_limit unused;
    return __semihost_limit(resource, &(struct host_limit){wanted->rlim_cur, wanted->rlim_max},
                            &unused);
}

OVERRIDABLE int setrlimit(int resource, const struct rlimit *limit) {
    __semihost_lock();
    return (int)__semihost_leave(set_limit(resource, limit));
}
