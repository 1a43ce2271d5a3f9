/* Finds the heap by the symbols of a linker script that is not ours. */
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

#pragma weak __semihost_rdimon_heap_limit
extern const char semihost_ignore_heap_limit __attribute__((weak));

enum { STACK_SHARE = 16, ALIGNMENT = 8 };

static char *below_stack(char *start, char *top) {
    size_t gap = top - start, stack = (size_t)first_of(_Min_Stack_Size, __stack_size);
    if (!stack)
        stack = gap / STACK_SHARE;
    return stack < gap ? top - stack : start;
}

/* Null if the script does not say. */
static char *end_of_heap(char *start, bool *exclusive) {
    *exclusive = __heap_end || (is_above(__HeapLimit, start) && !&semihost_ignore_heap_limit);
    if (*exclusive) {
        char *limit = first_of(__heap_end, __HeapLimit);
        return is_above(limit, start) ? limit : start;
    }
    if (is_above(__StackLimit, start))
        return __StackLimit;
    if (is_above(stack_top(), start))
        return below_stack(start, stack_top());
    return stack_top() && _Min_Heap_Size ? start + (size_t)_Min_Heap_Size : NULL;
}

/* QEMU offers RAM that it has loaded nothing into, which may yet hold the program's data. If the
 * host does not know, the heap ends below the stack that is in use. */
static void find_elsewhere(struct heap *heap, char *start) {
    char *frame = __builtin_frame_address(0);
    heap->end = start && is_above(frame, start) ? below_stack(start, frame)
                                                : start + (size_t)_Min_Heap_Size;
    __semihost_ask_for_heap(heap);
    if (is_above(start, heap->start) && is_above(heap->end, start))
        heap->start = start;
}

__attribute__((weak)) void __semihost_find_heap(struct heap *heap) {
    char *start = first_of(__heap_start, first_of(__HeapBase, first_free_byte()));
    start += -(uintptr_t)start % ALIGNMENT;
    heap->start = start;
    if (start)
        heap->end = end_of_heap(start, &heap->exclusive);
    if (!heap->end)
        find_elsewhere(heap, start);
    uintptr_t limit = &__semihost_rdimon_heap_limit ? __semihost_rdimon_heap_limit : UINTPTR_MAX;
    if (limit >= (uintptr_t)heap->start && limit < (uintptr_t)heap->end)
        heap->end = (char *)limit;
}

__attribute__((weak)) void __semihost_find_user_heap(struct heap *heap) {
    __semihost_ask_for_heap(heap);
}
