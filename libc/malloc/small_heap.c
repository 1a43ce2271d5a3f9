/* The full newlib's malloc grows the heap 4 KiB at a time, and fails if so much is not left. In a
 * heap of 3 KiB it would never grow at all. So when it fails, the heap is grown here by just what
 * the request needs, and that is added to malloc's last free block, which it calls the top. */
#include "libc/malloc/guard.h"

struct block {
    size_t previous_size;
    size_t size; /* The lowest two bits are flags. */
};

/* Only the full newlib's malloc has these. The first is its lists of free blocks. */
extern struct block *__malloc_av_[] __attribute__((weak));
extern struct mallinfo __malloc_current_mallinfo __attribute__((weak));
enum { TOP = 2, FLAGS = 3, GRAIN = 16, LEAST_TOP = 4 * sizeof(size_t) };

__typeof__(_malloc_r) __real__malloc_r, __wrap__malloc_r;

static bool grow_top(struct _reent *reent, size_t request) {
    struct block *top = __malloc_av_[TOP];
    size_t size = top->size & ~(size_t)FLAGS;
    size_t needed = ((request + sizeof(size_t) + GRAIN - 1) & -(size_t)GRAIN) + LEAST_TOP;
    if (needed <= size || _sbrk_r(reent, 0) != (char *)top + size ||
        _sbrk_r(reent, (ptrdiff_t)(needed - size)) == (void *)-1)
        return false;
    top->size += needed - size;
    __malloc_current_mallinfo.arena += needed - size;
    return true;
}

OVERRIDABLE void *__wrap__malloc_r(struct _reent *reent, size_t size) {
    void *block = __real__malloc_r(reent, size);
    if (block || !__malloc_av_ || size > LARGEST_BLOCK)
        return block;
    __malloc_lock(reent);
    if (grow_top(reent, size))
        block = __real__malloc_r(reent, size);
    __malloc_unlock(reent);
    return block;
}
