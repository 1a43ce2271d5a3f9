/* Apart from sbrk.c, so that start-up code can use it without linking _sbrk. */
#include "syscalls/memory/heap.h"

struct heap __semihost_heap;
