#include "limits_of_commands.h"

#include <sys/resource.h>

#include "handlers.h"

_Static_assert(RLIMIT_NOFILE == 7 && RLIM_INFINITY == UINT64_MAX, "the numbers go as they are");

static struct rlimit limits[RLIM_NLIMITS];

void prepare_limits(void) {
    for (int resource = 0; resource < RLIM_NLIMITS; resource++)
        getrlimit(resource, &limits[resource]);
    /* The server's own descriptors should not count against the program's. */
    rlim_t most = limits[RLIMIT_NOFILE].rlim_max;
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){most, most});
}

bool apply_limits(void) {
    for (int resource = 0; resource < RLIM_NLIMITS; resource++)
        if (setrlimit(resource, &limits[resource]) != 0)
            return false;
    return true;
}

int64_t serve_limit(struct call *call) {
    uint64_t resource = call->request.numbers[0];
    if (resource >= RLIM_NLIMITS)
        return refuse(EINVAL);
    struct service_limit old = {limits[resource].rlim_cur, limits[resource].rlim_max}, wanted = old;
    if ((call->size && !take_bytes(call, &wanted, sizeof wanted)) || wanted.soft > wanted.hard)
        return refuse(EINVAL);
    if (wanted.hard > old.hard)
        return refuse(EPERM);
    if (answer_with(call, &old, sizeof old) != 0)
        return -1;
    limits[resource] = (struct rlimit){wanted.soft, wanted.hard};
    return 0;
}
