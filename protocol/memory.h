/* The library's own memory. Like stdio's, it comes from beneath malloc, so a program's replacement
 * for malloc or its leak checker never sees it. It uses _malloc_r and _free_r alone: a program may
 * replace just those two, and newlib's calloc and realloc would not understand their blocks. */
#ifndef SEMIHOST_MEMORY_H
#define SEMIHOST_MEMORY_H

#include <stddef.h>
#include <string.h>

/* Zeroed. */
void *__semihost_allocate(size_t size);
void __semihost_release(void *block);

/* Moves the `used` bytes of `block` to a new one. If there is no room, it stays as it is. */
static inline void *enlarge(void *block, size_t used, size_t size) {
    void *larger = __semihost_allocate(size);
    if (larger && block) {
        memcpy(larger, block, used);
        __semihost_release(block);
    }
    return larger;
}

#endif
