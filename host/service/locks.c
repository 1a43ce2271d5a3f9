/* Locks. They belong to the service's process or to its descriptors, and end when it does. */
#include <fcntl.h>
#include <sys/file.h>

#include "handlers.h"
#include "numbers.h"

int64_t serve_lock_range(struct call *call) {
    struct service_lock range;
    int command = lock_command_for_host(call->request.numbers[0]);
    if (command < 0 || !take_bytes(call, &range, sizeof range))
        return refuse(EINVAL);
    struct flock lock = {.l_type = (short)lock_type_for_host(range.type),
                         .l_whence = (short)range.whence,
                         .l_start = range.start,
                         .l_len = range.length};
    if (fcntl(call->fd, command, &lock) != 0)
        return -1;
    if (command != F_GETLK)
        return 0;
    if (lock.l_start > largest_long(call) || lock.l_len > largest_long(call))
        return refuse(EOVERFLOW);
    range = (struct service_lock){lock_type_for_target(lock.l_type), lock.l_whence, lock.l_start,
                                  lock.l_len, lock.l_pid};
    return answer_with(call, &range, sizeof range);
}

/* newlib numbers the operations as Linux does. */
int64_t serve_flock(struct call *call) {
    return flock(call->fd, number_at(call, 0));
}
