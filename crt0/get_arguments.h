/* Fetches the command line and splits it. A program links only one of the two files that include
 * this, and is smaller if it is inline there. */
#ifndef SEMIHOST_GET_ARGUMENTS_H
#define SEMIHOST_GET_ARGUMENTS_H

#include "crt0/start.h"
#include "libc/die.h"
#include "syscalls/memory/heap.h"

#pragma weak _sbrk

enum { FIRST_LINE_SIZE = 256, SBRK_SLACK = 16 };

/* Gives argc, or a line_state. A line whose argv does not fit needs more room too. */
static __attribute__((noinline)) int fetch_arguments(char *line, size_t size, char ***argv) {
    _Static_assert(LINE_LONGER == -1, "as __semihost_split gives it");
    int state = (int)host_command_line(line, size);
    return state < 0 ? state : __semihost_split(line, size, argv);
}

/* A line of the usual length stays on the stack. A longer one takes the bottom of the heap. */
static inline int get_arguments(char *line, char ***argv) {
    struct heap *heap = &__semihost_heap;
    int argc = fetch_arguments(line, FIRST_LINE_SIZE, argv);
    if (argc > 0)
        return argc;
    if (!heap->start)
        __semihost_find_heap(heap);
    if (heap->end - heap->start > FIRST_LINE_SIZE)
        argc = fetch_arguments(heap->start, heap->end - heap->start, argv);
    if (argc == LINE_REFUSED) { /* More room has not helped, so the host has no line. */
        line[0] = 0;
        return __semihost_split(line, FIRST_LINE_SIZE, argv);
    }
    if (argc <= 0)
        __semihost_give_up(!LEAN && argc == LINE_CUT ? "semihost: command line cut short\n"
                                                     : "semihost: command line too long\n");
    /* A program that does not link _sbrk has no use for the heap. */
    if (_sbrk)
        _sbrk(((char *)(*argv + argc) - heap->start + 2 * SBRK_SLACK) & -SBRK_SLACK);
    return argc;
}

#endif
