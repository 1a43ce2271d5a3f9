/* The heap as the host sees it. */
#include "syscalls/memory/heap.h"

void __semihost_ask_for_heap(struct heap *heap) {
    struct semihost_heap_info info;
    semihost_sys_heapinfo(&info);
    if (!info.heap_base || info.heap_limit <= info.heap_base)
        return;
    heap->start = (char *)info.heap_base;
    heap->end = (char *)info.heap_limit;
    heap->exclusive = info.stack_base <= info.heap_base || info.stack_base > info.heap_limit;
}
