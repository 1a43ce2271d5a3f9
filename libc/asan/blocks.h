/* The heap. newlib's allocator gives the memory, and each block gets a header and a gap after it,
 * both poisoned. */
#ifndef SEMIHOST_BLOCKS_H
#define SEMIHOST_BLOCKS_H

#include "libc/asan/shadow.h"

enum origin { FROM_MALLOC, FROM_NEW, FROM_NEW_ARRAY };

/* It lies just before the program's bytes. */
struct block {
    void *memory; /* As newlib gave it. */
    struct block *next;
    size_t size;
    uintptr_t allocated_at, freed_at;
    uint16_t more_gap; /* Beyond the usual one. */
    uint8_t origin;
    bool is_freed : 1;
    bool is_kept : 1;     /* It is never a leak. */
    bool is_indirect : 1; /* A leak that only other leaks point to. */
    bool is_as_new : 1;   /* It has just the size that new was asked for. */
} __attribute__((aligned(GRANULE)));

static inline uintptr_t start_of(const struct block *block) {
    return (uintptr_t)(block + 1);
}

/* Null unless `start` is that of a block, freed or not. */
static inline struct block *block_at(const void *start) {
    uintptr_t address = (uintptr_t)start;
    bool is_one = address % GRANULE == 0 && shadow_of(address - GRANULE) == BEFORE_BLOCK;
    return is_one ? (struct block *)start - 1 : NULL;
}

/* Every block lies between the first two. They point into none, which would hide its leak. */
extern struct blocks {
    uintptr_t start, end;
    int keeping;                       /* How many calls of __lsan_disable are in force. */
    char **arguments, **arguments_end; /* argv, which may lie below the heap. */
} __semihost_blocks;

/* These are for the functions by which a program comes to the allocator. They note where it has
 * called them, and ignore what is not a block of ours, as from a malloc of its own. */
void *__semihost_note_allocation(void *start, enum origin origin, uintptr_t pc);
/* To be called before the block is freed. */
void __semihost_note_release(void *start, uintptr_t pc);

#endif
