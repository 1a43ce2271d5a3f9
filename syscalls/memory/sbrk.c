#include "protocol/record.h"
#include "syscalls/memory/heap.h"

enum { STACK_MARGIN = 256 };

static struct heap *heap_in_use(void) {
    struct heap *heap = &__semihost_heap;
    if (!heap->start)
        __semihost_find_heap(heap);
    if (!heap->next)
        heap->next = heap->start;
    return heap;
}

size_t __semihost_heap_room(void) {
    struct heap *heap = heap_in_use();
    /* A stack that has grown into the free part bounds it. A task's stack, in .bss or in a block
     * from malloc, lies below the free part and has no say. */
    uintptr_t to_stack = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)heap->next;
    size_t room = heap->end - heap->next;
    if (to_stack < room)
        return to_stack < STACK_MARGIN ? 0 : to_stack - STACK_MARGIN;
    return room;
}

static bool fits(struct heap *heap, ptrdiff_t increment) {
    size_t room = __semihost_heap_room();
    if (increment < 0)
        return increment >= heap->start - heap->next;
    if ((size_t)increment > room)
        return false;
    if (LEAN) /* It lends nothing. */
        return true;
    if (room - increment < heap->lent)
        heap->recall();
    return room - increment >= heap->lent;
}

OVERRIDABLE void *_sbrk(ptrdiff_t increment) {
    RECORD_ADDRESS(__semihost_heap);
    struct heap *heap = &__semihost_heap;
    __semihost_lock();
    if (!fits(heap, increment))
        return (void *)__semihost_leave(-ENOMEM);
    char *block = heap->next;
    heap->next += increment;
    /* Null wraps round, and so is never passed. Any trap will do to have the runner look. */
    if (!LEAN && (uintptr_t)heap->collector - 1 < (uintptr_t)heap->next)
        semihost_sys_errno();
    __semihost_unlock();
    return block;
}
