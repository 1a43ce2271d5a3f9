/* The library's own memory. Like stdio's, it comes from beneath malloc, so a program's replacement
 * for malloc or its leak checker never sees it. */
#ifndef SEMIHOST_MEMORY_H
#define SEMIHOST_MEMORY_H

#include <stddef.h>

/* Zeroed. */
void *__semihost_allocate(size_t size);
void *__semihost_reallocate(void *block, size_t size);
void __semihost_release(void *block);

#endif
