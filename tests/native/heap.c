/* Stands in for protocol/memory.c. */
#include <stdlib.h>

#include "protocol/memory.h"

void *__semihost_allocate(size_t size) {
    return calloc(1, size);
}

void __semihost_release(void *block) {
    free(block);
}
