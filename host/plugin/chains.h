/* The calls that have not returned yet. Each task has a chain of them, and so has each handler that
 * is under way. Only the calls of the running chain are charged for an instruction. */
#ifndef PLUGIN_CHAINS_H
#define PLUGIN_CHAINS_H

#include <stddef.h>

#include "shared.h"

/* What the core is about to run, and two of its registers. */
struct place {
    const struct span *span;
    uint64_t address, stack, link;
};

struct frame {
    struct place entry; /* A tail call has its caller's registers. */
    struct edge *edge;
    bool is_tail, is_recursive;
};

struct chain {
    struct chain *next;
    struct frame *frames;
    size_t depth, room;
    unsigned exception;       /* 0 unless it is a handler's. On M profile it is the number. */
    const struct piece *last; /* For graph.c: the block that it ran last. */
};

/* The latest to run comes first. */
extern struct chain *chains;
extern struct chain *running; /* May be null. */

static inline struct frame *top_of(const struct chain *chain) {
    return &chain->frames[chain->depth - 1];
}

/* `site` is the address of the calling instruction. */
void push_frame(uint64_t site, struct place entry, bool is_tail);
void unwind_to(size_t depth);

void switch_to(struct chain *chain);
void begin_chain(struct place entry, unsigned exception);
void end_chain(struct chain *chain);

#endif
