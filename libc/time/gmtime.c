#include <reent.h>
#include <stdlib.h>

#include "libc/time/zone.h"
#include "protocol/lock.h"

/* A program that has no heap is not given one for this. Its tasks share a result, as on Linux. */
#pragma weak _malloc_r

struct result {
    struct tm date;
    const struct _reent *task;
    struct result *next;
};

static struct result *next_after(struct result *result) {
    if (!result->next && _malloc_r && (result->next = _malloc_r(_REENT, sizeof *result)))
        *result->next = (struct result){0};
    return result->next;
}

/* Under an RTOS, newlib has a result for each task, in its struct _reent. That has another layout
 * in nano, and this library serves both. So here the structure only identifies the task. */
struct tm *__semihost_shared_date(void) {
    static struct result first;
    __semihost_lock();
    struct result *result = &first;
    while (result->task && result->task != _REENT && next_after(result))
        result = result->next;
    result->task = _REENT;
    __semihost_unlock();
    return &result->date;
}

OVERRIDABLE struct tm *gmtime(const time_t *time) {
    return gmtime_r(time, __semihost_shared_date());
}
