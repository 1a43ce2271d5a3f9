#include "chains.h"

#include <stdlib.h>

#include "data.h"

struct chain *chains, *running;
/* For each span, whether the running chain is in it. */
static bool *is_entered;

/* The first edge stands for all that there was no room for. */
static struct edge *edge_for(uint64_t site, uint64_t callee) {
    enum { SLOTS = 2 * MOST_EDGES };
    static uint32_t *table;
    if (!table) {
        table = allocate(SLOTS * sizeof *table);
        data->edge_count = 1;
    }
    struct edge *edges = edges_of(data);
    uint64_t slot = (site + 31 * callee) % SLOTS;
    while (table[slot] && (edges[table[slot]].site != site || edges[table[slot]].callee != callee))
        slot = (slot + 1) % SLOTS;
    if (!table[slot] && data->edge_count < MOST_EDGES) {
        edges[data->edge_count] = (struct edge){.site = site, .callee = callee};
        table[slot] = data->edge_count++;
    }
    return &edges[table[slot]];
}

/* A function that is already in the chain is being charged, and must not be twice. */
static void set_charging(const struct frame *frame, bool is_on) {
    if (frame->is_recursive)
        return;
    is_entered[frame->entry.span - spans_of(data)] = frame->edge->is_open = is_on;
    frame->edge->cost += is_on ? -graph_clock(data) : graph_clock(data);
}

void push_frame(uint64_t site, struct place entry, bool is_tail) {
    /* Functions may go on jumping to each other for ever. */
    if (is_tail && top_of(running)->is_tail && top_of(running)->is_recursive)
        running->depth--;
    if (running->depth == running->room) {
        running->room = 2 * running->room + 16;
        running->frames = realloc(running->frames, running->room * sizeof *running->frames);
        if (!running->frames)
            give_up("has no memory");
    }
    struct frame *frame = &running->frames[running->depth++];
    *frame = (struct frame){entry, edge_for(site, entry.address), is_tail,
                            is_entered[entry.span - spans_of(data)]};
    frame->edge->calls++;
    set_charging(frame, true);
}

void unwind_to(size_t depth) {
    while (running->depth > depth)
        set_charging(&running->frames[--running->depth], false);
}

static void take_out(const struct chain *chain) {
    struct chain **link = &chains;
    while (*link && *link != chain)
        link = &(*link)->next;
    if (*link)
        *link = chain->next;
}

void switch_to(struct chain *chain) {
    if (chain == running)
        return;
    for (size_t i = 0; running && i < running->depth; i++)
        set_charging(&running->frames[i], false);
    running = chain;
    if (!chain)
        return;
    for (size_t i = 0; i < chain->depth; i++)
        set_charging(&chain->frames[i], true);
    take_out(chain);
    chain->next = chains;
    chains = chain;
}

void end_chain(struct chain *chain) {
    if (chain == running)
        switch_to(NULL);
    take_out(chain);
    free(chain->frames);
    free(chain);
}

/* Nothing tells of a task's end, or of a handler's that leads straight to another handler. But it
 * must be over once the same begins again. */
static bool is_replaced(const struct chain *chain, struct place entry, unsigned exception) {
    const struct place *first = &chain->frames->entry;
    return (first->span == entry.span && first->stack == entry.stack) ||
           (data->is_m_profile && exception && chain->exception == exception);
}

void begin_chain(struct place entry, unsigned exception) {
    if (!is_entered)
        is_entered = allocate(data->span_count * sizeof *is_entered);
    struct chain *old = chains;
    while (old && !is_replaced(old, entry, exception))
        old = old->next;
    if (old)
        end_chain(old);
    struct chain *chain = allocate(sizeof *chain);
    chain->exception = exception;
    switch_to(chain);
    push_frame(0, entry, false);
}
