/* The heap under our linker scripts, which ask for this file in place of the general search.
 * The linker takes the first definition in the library, so its name must sort just after that. */
#include "protocol/record.h"
#include "syscalls/memory/heap.h"

RECORD_FACT("own_layout");

/* GNU ld passes over an output section that takes no memory, unless it has an input section that
 * would. These empty ones are for two such in ldscripts/sections.ld. */
__asm__(".pushsection .semihost.flash_taken, \"a\"\n.popsection\n"
        ".pushsection .semihost.next_page, \"a\"\n.popsection");

extern char __heap_start[], __heap_end[];

void __semihost_layout_heap(struct heap *heap);

void __semihost_layout_heap(struct heap *heap) {
    heap->start = __heap_start;
    heap->end = __heap_end;
    heap->exclusive = true;
}

void __semihost_find_heap(struct heap *heap) __attribute__((alias("__semihost_layout_heap")));

#if __ARM_ARCH_PROFILE == 'M'
enum { LINUX_MMAP2 = 192, READ_AND_WRITE = 3, PRIVATE_AND_ANONYMOUS = 0x22, USER_HEAP = 128 << 20 };

/* If a board's RAM is above 1 GiB, qemu-arm puts the stack right after it, and SYS_HEAPINFO has no
 * room to offer. But qemu-arm also serves Linux's mmap, whose errors are no whole pages. */
void __semihost_find_user_heap(struct heap *heap) {
    register char *start __asm__("r0") = NULL;
    register size_t size __asm__("r1") = USER_HEAP;
    register int access __asm__("r2") = READ_AND_WRITE;
    register int kind __asm__("r3") = PRIVATE_AND_ANONYMOUS;
    register int offset __asm__("r5") = 0;
    register int call __asm__("r7") = LINUX_MMAP2;
    __asm__ volatile("svc 0"
                     : "+r"(start)
                     : "r"(size), "r"(access), "r"(kind), "r"(offset), "r"(call));
    heap->start = start;
    heap->end = (uintptr_t)start % 4096 ? start : start + USER_HEAP;
    heap->exclusive = true;
}
#endif
