/* Older newlibs let the sums behind calloc, realloc and memalign wrap round, and then hand out a
 * small block for a huge request. So the functions are wrapped, and such a request is refused. */
#ifndef SEMIHOST_GUARD_H
#define SEMIHOST_GUARD_H

#include <malloc.h>
#include <reent.h>

#include "syscalls/call.h"

/* Less the allocator's own padding. No heap is this large. */
#define LARGEST_BLOCK ((size_t)PTRDIFF_MAX - 0xffff)

static inline void *no_memory(struct _reent *reent) {
    __errno_r(reent) = ENOMEM;
    return NULL;
}

#endif
