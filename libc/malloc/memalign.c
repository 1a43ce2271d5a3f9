#include "libc/malloc/guard.h"

__typeof__(_memalign_r) __real__memalign_r, __wrap__memalign_r;

OVERRIDABLE void *__wrap__memalign_r(struct _reent *reent, size_t alignment, size_t size) {
    if (alignment > LARGEST_BLOCK || size > LARGEST_BLOCK - alignment)
        return no_memory(reent);
    return __real__memalign_r(reent, alignment, size);
}
