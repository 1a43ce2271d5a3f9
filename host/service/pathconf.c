/* The limits of a file, or of its file system. */
#include <unistd.h>

#include "handlers.h"

static int limit_for_host(int64_t which) {
#define TRANSLATE(name, number)                                                                    \
    if (which == (number))                                                                         \
        return name;
    SERVICE_PATH_LIMITS(TRANSLATE)
    return -1;
}

int64_t serve_pathconf(struct call *call) {
    int which = limit_for_host(call->request.numbers[0]);
    if (which < 0)
        return refuse(EINVAL);
    errno = 0;
    int64_t limit = call->name ? pathconf(call->name, which) : fpathconf(call->fd, which);
    if (limit == -1 && errno)
        return -1;
    /* The program's off_t is a long too. */
    int64_t most =
        which == _PC_FILESIZEBITS ? call->request.long_size * INT64_C(8) : largest_long(call);
    limit = limit < most ? limit : most;
    return answer_with(call, &limit, sizeof limit);
}
