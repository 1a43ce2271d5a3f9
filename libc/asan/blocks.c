#include "libc/asan/blocks.h"

#include <string.h>

#include "libc/asan/report.h"
#include "libc/asan/wrapper.h"
#include "libc/malloc/guard.h"

enum { ALIGNMENT = _Alignof(max_align_t), LEAST_GAP = 16, LARGEST_GAP = 2048, GAP_SHARE = 8 };
enum { WIDEST_GAP = 8192, WIDE_GAPS_SHARE = 16 };
enum { QUARANTINE_SHARE = 8, LARGEST_QUARANTINE = 2 << 20 };
/* A new block's start is filled, or what an old one has left there would hide a leak. */
enum { FILLING = 0xbe, MOST_FILLED = 4096 };

struct blocks __semihost_blocks;

/* Freed blocks wait here, oldest first, so that a late use of one is still seen. */
static struct {
    struct block *first, *last;
    size_t bytes;
} quarantine;

/* The sum of `more_gap`, for the blocks that are in use. */
static size_t wide_gaps;

/* The full newlib's malloc may free a piece of its own, which is no block of ours. */
static bool is_in_newlib;

REAL(_malloc_r);
REAL(_free_r);
REAL(memcpy);
REAL(memset);

/* The block with the usual gap after it. */
static size_t room_for(size_t size) {
    size_t gap = size / GAP_SHARE;
    gap = gap < LEAST_GAP ? LEAST_GAP : gap < LARGEST_GAP ? gap : LARGEST_GAP;
    return round_up(size + gap, GRANULE);
}

/* One element past an array may lie as far beyond it as the array is long. A gap of that size for
 * each block would halve the heap, so only a share of the heap is spent on such gaps. */
static size_t more_gap_for(size_t size, size_t heap_size) {
    size_t wide = round_up(size + (size < WIDEST_GAP ? size : WIDEST_GAP), GRANULE);
    size_t more = wide > room_for(size) ? wide - room_for(size) : 0;
    return wide_gaps + more <= heap_size / WIDE_GAPS_SHARE ? more : 0;
}

static size_t extent_of(const struct block *block) {
    return start_of(block) + room_for(block->size) + block->more_gap - (uintptr_t)block->memory;
}

/* The memory may go back to sbrk, and from there to anyone, so no poison stays on it. */
static void release_oldest(struct _reent *reent) {
    struct block *block = quarantine.first;
    quarantine.first = block->next;
    quarantine.bytes -= extent_of(block);
    __semihost_poison((uintptr_t)block->memory, extent_of(block), 0);
    __real__free_r(reent, block->memory);
}

static void *take_memory(struct _reent *reent, size_t size) {
    int saved_errno = __errno_r(reent);
    is_in_newlib = true;
    void *memory = __real__malloc_r(reent, size);
    if (!memory && quarantine.first) {
        while (quarantine.first)
            release_oldest(reent);
        memory = __real__malloc_r(reent, size);
    }
    /* The program's own _sbrk may give out more than the linker script allows. */
    if (memory && window_of((uintptr_t)memory + size - 1) != __semihost_shadows.windows) {
        __real__free_r(reent, memory);
        memory = NULL;
    }
    is_in_newlib = false;
    __errno_r(reent) = saved_errno;
    return memory;
}

static void *make_block(void *memory, size_t alignment, size_t size, size_t more_gap,
                        uintptr_t pc) {
    uintptr_t start = round_up((uintptr_t)memory + sizeof(struct block), alignment);
    struct block *block = (struct block *)start - 1;
    *block =
        (struct block){memory, .size = size, .allocated_at = pc, .more_gap = (uint16_t)more_gap,
                       .is_kept = __semihost_blocks.keeping > 0};
    wide_gaps += more_gap;
    __semihost_poison((uintptr_t)memory, extent_of(block), BESIDE_BLOCK);
    __semihost_poison(start - GRANULE, GRANULE, BEFORE_BLOCK);
    __semihost_unpoison(start, size);
    if (!__semihost_blocks.start || (uintptr_t)memory < __semihost_blocks.start)
        __semihost_blocks.start = (uintptr_t)memory;
    if (start + room_for(size) > __semihost_blocks.end)
        __semihost_blocks.end = start + room_for(size);
    return __real_memset((void *)start, FILLING, size < MOST_FILLED ? size : MOST_FILLED);
}

static void *allocate(struct _reent *reent, size_t alignment, size_t size, uintptr_t pc) {
    if (alignment > LARGEST_BLOCK || size > LARGEST_BLOCK - alignment)
        return no_memory(reent);
    size_t step = ALIGNMENT;
    while (step < alignment)
        step *= 2;
    size += !size; /* A pointer to it must point into it, or it would be a leak. */
    __malloc_lock(reent);
    size_t heap_size = __semihost_start_checks();
    size_t usual = sizeof(struct block) + step - GRANULE + room_for(size);
    size_t more_gap = more_gap_for(size, heap_size);
    void *memory = take_memory(reent, usual + more_gap);
    if (!memory && more_gap) {
        more_gap = 0;
        memory = take_memory(reent, usual);
    }
    void *start = memory ? make_block(memory, step, size, more_gap, pc) : NULL;
    __malloc_unlock(reent);
    if (!start && size < heap_size && !__semihost_checks_stack())
        __semihost_warn_of_full_heap(size);
    return start ? start : no_memory(reent);
}

static struct block *block_to_free(void *start, uintptr_t pc) {
    struct block *block = block_at(start);
    if (!block || block->is_freed)
        __semihost_report_free((uintptr_t)start, block ? "double-free" : "bad-free", pc);
    return block;
}

static void put_in_quarantine(struct _reent *reent, struct block *block, uintptr_t pc) {
    block->is_freed = true;
    wide_gaps -= block->more_gap;
    block->freed_at = block->freed_at ? block->freed_at : pc;
    __semihost_poison(start_of(block), block->size, FREED);
    size_t most = __semihost_start_checks() / QUARANTINE_SHARE;
    quarantine.bytes += extent_of(block);
    while (quarantine.first && (quarantine.bytes > most || quarantine.bytes > LARGEST_QUARANTINE))
        release_oldest(reent);
    block->next = NULL;
    *(quarantine.first ? &quarantine.last->next : &quarantine.first) = block;
    quarantine.last = block;
}

WRAPPER(void *, _malloc_r, struct _reent *reent, size_t size) {
    return allocate(reent, 0, size, CALLER);
}

WRAPPER(void *, _memalign_r, struct _reent *reent, size_t alignment, size_t size) {
    return allocate(reent, alignment, size, CALLER);
}

WRAPPER(void *, _calloc_r, struct _reent *reent, size_t count, size_t size) {
    if (__builtin_mul_overflow(count, size, &size))
        return no_memory(reent);
    void *start = allocate(reent, 0, size, CALLER);
    return start ? __real_memset(start, 0, size) : NULL;
}

WRAPPER(void, _free_r, struct _reent *reent, void *start) {
    if (!start)
        return;
    __malloc_lock(reent);
    if (is_in_newlib)
        __real__free_r(reent, start);
    else
        put_in_quarantine(reent, block_to_free(start, CALLER), CALLER);
    __malloc_unlock(reent);
}

/* The block always moves, so that a pointer to the old one is seen to be stale. */
WRAPPER(void *, _realloc_r, struct _reent *reent, void *old, size_t size) {
    if (!old)
        return allocate(reent, 0, size, CALLER);
    struct block *block = block_to_free(old, CALLER);
    void *start = size ? allocate(reent, 0, size, CALLER) : NULL;
    if (start)
        __real_memcpy(start, old, size < block->size ? size : block->size);
    if (start || !size)
        __wrap__free_r(reent, old);
    else
        block->freed_at = 0;
    return start;
}

WRAPPER(size_t, _malloc_usable_size_r, struct _reent *reent, void *start) {
    (void)reent;
    struct block *block = block_at(start);
    if (start && (!block || block->is_freed))
        __semihost_report_free((uintptr_t)start, "bad-malloc_usable_size", CALLER);
    return block ? block->size : 0;
}

void *__semihost_note_allocation(void *start, enum origin origin, uintptr_t pc) {
    struct block *block = block_at(start);
    if (block) {
        block->allocated_at = pc;
        block->origin = origin;
        block->is_kept = __semihost_blocks.keeping > 0;
    }
    return start;
}

/* delete calls free, and it is the outer call that counts. */
void __semihost_note_release(void *start, uintptr_t pc) {
    struct block *block = block_at(start);
    if (block && !block->freed_at)
        block->freed_at = pc;
}
