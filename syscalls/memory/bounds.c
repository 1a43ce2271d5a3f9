/* Finds the heap by the symbols of a linker script that is not ours. */
#include "syscalls/memory/heap.h"
#include "syscalls/memory/symbols.h"

#pragma weak __semihost_rdimon_heap_limit

enum { STACK_SHARE = 16, ALIGNMENT = 8 };

static char *below_stack(char *start, char *top) {
    size_t gap = top - start, stack = (size_t)first_of(_Min_Stack_Size, __stack_size);
    if (!stack)
        stack = gap / STACK_SHARE;
    return stack < gap ? top - stack : start;
}

__attribute__((weak)) void __semihost_find_heap(struct heap *heap) {
    char *start = first_of(__heap_start, first_of(__HeapBase, first_free_byte()));
    start += -(uintptr_t)start % ALIGNMENT;
    /* With no symbol for it, the stack is taken to be the one in use. */
    char *top = first_of(stack_top(), __builtin_frame_address(0));
    heap->start = heap->end = start;
    if (!start) {
        __semihost_ask_for_heap(heap);
    } else if (__heap_end || is_above(__HeapLimit, start)) {
        heap->exclusive = true;
        if (is_above(first_of(__heap_end, __HeapLimit), start))
            heap->end = first_of(__heap_end, __HeapLimit);
    } else if (is_above(__StackLimit, start)) {
        heap->end = __StackLimit;
    } else if (is_above(top, start)) {
        heap->end = below_stack(start, top);
    } else if (_Min_Heap_Size) {
        heap->end = start + (size_t)_Min_Heap_Size;
    } else {
        __semihost_ask_for_heap(heap);
    }
    uintptr_t limit = &__semihost_rdimon_heap_limit ? __semihost_rdimon_heap_limit : UINTPTR_MAX;
    if (limit >= (uintptr_t)heap->start && limit < (uintptr_t)heap->end)
        heap->end = (char *)limit;
}
