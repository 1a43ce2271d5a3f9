/* What mmap has made. */
#ifndef SEMIHOST_MAPPING_H
#define SEMIHOST_MAPPING_H

#include <stdbool.h>
#include <stddef.h>

#include "syscalls/memory/heap.h"

/* What MADV_DONTNEED does to a page on Linux. */
enum discarding { CHANGES_NOTHING, GIVES_ZEROS, READS_FILE_AGAIN };

/* A program may unmap a part, but the heap takes back only a whole block. So the pages that have
 * gone are noted, and the block is freed with the last of them. */
struct mapping {
    struct mapping *next;
    char *start; /* The first page, which follows in the same block. */
    size_t pages, pages_left;
    enum discarding discarding;
    bool is_writable, is_shared_view;
    bool gone[];
};

extern struct mapping *__semihost_mappings;

static inline size_t pages_in(size_t size) {
    return size / PAGE_BYTES + (size % PAGE_BYTES != 0);
}

#endif
