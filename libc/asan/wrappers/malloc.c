/* These only note the caller. The work is done beneath them, in blocks.c. */
#include "libc/asan/blocks.h"
#include "libc/asan/wrapper.h"

#define NOTED(start) __semihost_note_allocation(start, FROM_MALLOC, CALLER)

WRAPPER(void *, malloc, size_t size) {
    return NOTED(__real_malloc(size));
}

WRAPPER(void *, calloc, size_t count, size_t size) {
    return NOTED(__real_calloc(count, size));
}

WRAPPER(void *, realloc, void *old, size_t size) {
    __semihost_note_release(old, CALLER);
    return NOTED(__real_realloc(old, size));
}

WRAPPER(void, free, void *start) {
    __semihost_note_release(start, CALLER);
    __real_free(start);
}

WRAPPER(void *, memalign, size_t alignment, size_t size) {
    return NOTED(__real_memalign(alignment, size));
}

WRAPPER(void *, aligned_alloc, size_t alignment, size_t size) {
    return NOTED(__real_aligned_alloc(alignment, size));
}

WRAPPER(int, posix_memalign, void **result, size_t alignment, size_t size) {
    int error = __real_posix_memalign(result, alignment, size);
    if (!error)
        NOTED(*result);
    return error;
}

WRAPPER(char *, strdup, const char *text) {
    return NOTED(__real_strdup(text));
}

/* newlib's counts the length by itself. */
WRAPPER(char *, strndup, const char *text, size_t most) {
    size_t length = 0;
    while (length < most && text[length])
        length++;
    READS(text, length + (length < most));
    return NOTED(__real_strndup(text, most));
}

/* The library keeps some memory to the end on purpose, such as what setenv has replaced. */
WRAPPER(void *, __semihost_allocate, size_t size) {
    void *start = __real___semihost_allocate(size);
    struct block *block = block_at(start);
    if (block)
        block->is_kept = true;
    return start;
}
