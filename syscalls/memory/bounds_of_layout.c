/* The heap under our linker scripts, which ask for this file in place of the general search.
 * The linker takes the first definition in the library, so its name must sort just after that. */
#include "syscalls/memory/heap.h"

extern char __heap_start[], __heap_end[];

void __semihost_layout_heap(struct heap *heap);

void __semihost_layout_heap(struct heap *heap) {
    heap->start = __heap_start;
    heap->end = __heap_end;
    heap->exclusive = true;
}

void __semihost_find_heap(struct heap *heap) __attribute__((alias("__semihost_layout_heap")));
