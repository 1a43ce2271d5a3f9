#include "protocol/memory.h"

#include <reent.h>
#include <stdlib.h>

void *__semihost_allocate(size_t size) {
    return _calloc_r(_REENT, 1, size);
}

void *__semihost_reallocate(void *block, size_t size) {
    return _realloc_r(_REENT, block, size);
}

void __semihost_release(void *block) {
    _free_r(_REENT, block);
}
