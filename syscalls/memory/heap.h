/* The heap. Its top may be on loan to stdio, which gives it back when malloc needs it. */
#ifndef SEMIHOST_HEAP_H
#define SEMIHOST_HEAP_H

#include "syscalls/call.h"

enum { PAGE_BYTES = 4096 }; /* As malloc, mmap and sysconf have it. */

/* semihost-run reads the first four fields and sets the fifth, so their places are fixed. */
struct heap {
    char *start, *next, *end; /* Null until first used. */
    bool exclusive;           /* No stack grows into it. */
    char *collector;          /* Where output collects in the free part, or null. */
    size_t lent;
    void (*recall)(void); /* Makes `lent` as small as it can be. */
};

extern struct heap __semihost_heap;
/* What a program written for rdimon has set __heap_limit to. */
extern uintptr_t __semihost_rdimon_heap_limit;

/* Fills in start, end and exclusive. There is one for our linker scripts and one for all others. */
void __semihost_find_heap(struct heap *heap);
/* The same from SYS_HEAPINFO, if the host knows. */
void __semihost_ask_for_heap(struct heap *heap);
/* The same for M profile under qemu-arm, and likewise one for our scripts and one for others. */
void __semihost_find_user_heap(struct heap *heap);
/* How much has not been handed out yet. */
size_t __semihost_heap_room(void);

#endif
