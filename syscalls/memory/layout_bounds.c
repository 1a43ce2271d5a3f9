/* The heap under our linker scripts, which ask for this file in place of the general search. */
#include "syscalls/memory/heap.h"

extern char __heap_start[], __heap_end[];

void __semihost_layout_heap(struct heap *heap);

void __semihost_layout_heap(struct heap *heap) {
    heap->start = __heap_start;
    heap->end = __heap_end;
    heap->exclusive = true;
}
