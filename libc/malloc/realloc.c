#include "libc/malloc/guard.h"

__typeof__(_realloc_r) __real__realloc_r, __wrap__realloc_r;

OVERRIDABLE void *__wrap__realloc_r(struct _reent *reent, void *block, size_t size) {
    return size > LARGEST_BLOCK ? no_memory(reent) : __real__realloc_r(reent, block, size);
}
