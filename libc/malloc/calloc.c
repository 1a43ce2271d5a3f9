#include "libc/malloc/guard.h"

__typeof__(_calloc_r) __real__calloc_r, __wrap__calloc_r;

OVERRIDABLE void *__wrap__calloc_r(struct _reent *reent, size_t count, size_t size) {
    size_t total;
    return __builtin_mul_overflow(count, size, &total) ? no_memory(reent)
                                                       : __real__calloc_r(reent, count, size);
}
