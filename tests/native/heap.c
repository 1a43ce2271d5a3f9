/* Stands in for syscalls/memory/private.c. */
#include <stdlib.h>

#include "syscalls/memory/private.h"

void *__semihost_allocate(size_t size) {
    return calloc(1, size);
}

void *__semihost_reallocate(void *block, size_t size) {
    return realloc(block, size);
}

void __semihost_release(void *block) {
    free(block);
}
