#include "protocol/memory.h"

#include <reent.h>
#include <stdlib.h>

void *__semihost_allocate(size_t size) {
    void *block = _malloc_r(_REENT, size);
    return block ? memset(block, 0, size) : NULL;
}

void __semihost_release(void *block) {
    if (block)
        _free_r(_REENT, block);
}
