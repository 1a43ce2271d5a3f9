#include <pthread.h>

#include "libc/fork/fork.h"
#include "protocol/memory.h"

static struct handlers {
    struct handlers *older, *newer;
    void (*at[IN_CHILD + 1])(void);
} * oldest, *newest;

OVERRIDABLE int pthread_atfork(void (*before)(void), void (*in_parent)(void),
                               void (*in_child)(void)) {
    __semihost_lock();
    struct handlers *added = __semihost_allocate(sizeof *added);
    if (added) {
        *added = (struct handlers){newest, NULL, {before, in_parent, in_child}};
        *(newest ? &newest->newer : &oldest) = added;
        newest = added;
    }
    __semihost_unlock();
    return added ? 0 : ENOMEM;
}

/* Handlers that are added during a fork, by another thread or by a handler, have taken no lock that
 * they could give back. So they are left out. */
const void *__semihost_run_fork_handlers(enum fork_stage stage, const void *last) {
    if (stage == BEFORE_FORK)
        last = newest;
    const struct handlers *each = stage == BEFORE_FORK ? last : last ? oldest : NULL;
    for (; each; each = stage == BEFORE_FORK ? each->older : each == last ? NULL : each->newer)
        if (each->at[stage])
            each->at[stage]();
    return last;
}
