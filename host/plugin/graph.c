/* Each block's start is looked at, to see how the core has come there. No call is decoded: one has
 * been made if the link register points just past the block before. Any other way into the middle
 * of a function is a return, a longjmp, a catch or a switch of tasks, and for all of those the
 * frame that goes on is the function's nearest above the stack pointer. */
#include "graph.h"

#include "chains.h"
#include "core.h"
#include "counters.h"
#include "data.h"
#include "exceptions.h"
#include "uncounted.h"

/* What is kept of a block. */
struct piece {
    const struct span *span;
    uint64_t start, last_instruction, end;
    struct ending ending;
};

/* A jump to another function leaves less than this on the stack, unless it is another stack. */
enum { NEAR = 128 };
static const uint64_t nowhere = UINT64_MAX;

static bool is_start(const struct place *place) {
    return place->span->is_function && place->address == place->span->start;
}

/* The frame that the last true call has made, before any tail calls. */
static size_t last_call_of(const struct chain *chain) {
    size_t index = chain->depth - 1;
    while (chain->frames[index].is_tail)
        index--;
    return index;
}

static bool is_call(const struct chain *chain, const struct place *here) {
    return here->link == chain->last->end && (is_start(here) || here->span != chain->last->span);
}

static bool is_return(const struct chain *chain, const struct place *here) {
    const struct place *entry = &top_of(chain)->entry;
    return here->address == entry->link && here->stack == entry->stack && last_call_of(chain);
}

/* How far the stack pointer is below the chain's frame that would go on here; and that frame's
 * depth. A function that has called another has taken some stack, which tells it from the next
 * level of a recursion. */
static uint64_t distance_to_frame(const struct chain *chain, const struct place *here,
                                  size_t *depth) {
    size_t last_call = last_call_of(chain);
    if (is_return(chain, here)) {
        *depth = last_call;
        return 0;
    }
    for (*depth = chain->depth; *depth && !is_start(here); --*depth) {
        const struct place *entry = &chain->frames[*depth - 1].entry;
        if (entry->span == here->span && entry->stack >= here->stack + (*depth <= last_call))
            return entry->stack - here->stack;
    }
    return nowhere;
}

/* longjmp and the unwinder raise the stack pointer past their own frame before they jump, so any
 * frame above it will do. If it is on another stack, the chain is the last resort. */
static uint64_t distance_while_leaving(const struct chain *chain, const struct place *here) {
    for (size_t depth = chain->depth; depth--;)
        if (chain->frames[depth].entry.stack >= here->stack)
            return chain->frames[depth].entry.stack - here->stack;
    return nowhere - 1;
}

/* For a chain that was interrupted, which may have been just after a call or a jump. */
static uint64_t distance_to_interrupted(const struct chain *chain, const struct place *here) {
    const struct place *top = &top_of(chain)->entry;
    bool has_jumped = here->stack == top->stack && here->link == top->link;
    size_t depth;
    if (has_jumped || (is_call(chain, here) && here->stack <= top->stack))
        return top->stack - here->stack;
    uint64_t distance = distance_to_frame(chain, here, &depth);
    bool goes_on = here->span == chain->last->span && !is_start(here);
    return distance == nowhere && goes_on ? distance_while_leaving(chain, here) : distance;
}

/* False if it is something new that runs, such as a task for its first time. */
static bool resume_interrupted(const struct place *here, unsigned exception) {
    if (running->exception)
        end_chain(running);
    struct chain *best = NULL;
    uint64_t least = nowhere;
    for (struct chain *chain = chains; chain && least; chain = chain->next) {
        uint64_t distance = distance_to_interrupted(chain, here);
        if (distance < least && (!data->is_m_profile || chain->exception == exception))
            best = chain, least = distance;
    }
    switch_to(best);
    return best;
}

static bool resume_frame(const struct place *here) {
    struct chain *best = running;
    size_t depth, best_depth;
    uint64_t least = distance_to_frame(running, here, &best_depth);
    /* Another chain's frame must be nearer than the running one's last. */
    uint64_t bound = top_of(running)->entry.stack - here->stack;
    for (struct chain *chain = running->next; chain && least && bound; chain = chain->next) {
        uint64_t distance = distance_to_frame(chain, here, &depth);
        if (distance < least && distance < bound)
            best = chain, least = distance, best_depth = depth;
    }
    if (least == nowhere)
        return false;
    switch_to(best);
    unwind_to(best_depth);
    return true;
}

static void follow_jump(struct place here) {
    uint64_t site = running->last->last_instruction;
    struct place top = top_of(running)->entry;
    /* A handler may begin by saving much, or by moving to a stack of its own. */
    bool stays = top.stack - here.stack < NEAR || (running->exception && !last_call_of(running));
    if (is_call(running, &here)) {
        push_frame(site, here, false);
    } else if (resume_frame(&here)) {
        return;
    } else if (!stays) {
        begin_chain(here, data->is_m_profile ? running->exception : 0);
    } else if (here.span != top.span) {
        push_frame(site, (struct place){here.span, here.address, top.stack, top.link}, true);
    }
}

/* On M profile a handler starts with a mark in the link register, but so does its tail call. */
static bool is_handlers_start(const struct place *here, unsigned exception) {
    const uint64_t mark = 0xff000000;
    if (!data->is_m_profile)
        return is_vector(here->address);
    return exception && here->link >= mark && (is_start(here) || !here->span->is_function) &&
           (exception != running->exception || here->address == running->frames->entry.address);
}

/* Most blocks only go on with the same call, and no register need be read for them. */
static bool only_goes_on(const struct piece *piece) {
    return running && piece->span == running->last->span && piece->start != piece->span->start &&
           piece->start != top_of(running)->entry.link && running->last->ending.kind == PLAIN &&
           !is_vector(piece->start);
}

static void arrive(const struct piece *piece) {
    static uint32_t resets;
    if (has_been_reset(&resets) || !chains) {
        while (chains)
            end_chain(chains);
        reset_vectors();
    }
    struct place here = {piece->span, piece->start, read_stack_pointer(), read_return_address()};
    if (!running) {
        begin_chain(here, 0);
        return;
    }
    if (running->last->ending.kind == SETS_VECTORS)
        set_vectors(running->last->ending);
    unsigned exception = data->is_m_profile ? read_exception_number() : 0;
    bool has_left_handler = data->is_m_profile ? exception != running->exception
                                               : running->last->ending.kind == LEAVES_HANDLER;
    if (is_handlers_start(&here, exception)) {
        if (!data->is_m_profile && has_left_handler && running->exception)
            end_chain(running);
        begin_chain(here, data->is_m_profile ? exception : 1);
    } else if (has_left_handler && !resume_interrupted(&here, exception)) {
        begin_chain(here, exception);
    } else if (!only_goes_on(piece)) {
        follow_jump(here);
    }
}

static void on_block(unsigned core, void *argument) {
    static bool was_uncounted;
    static uint64_t executed_before;
    const struct piece *piece = argument;
    if (core)
        return;
    if (was_uncounted)
        data->uncounted += data->executed - executed_before;
    executed_before = data->executed;
    was_uncounted = is_uncounted(piece->span);
    if (!only_goes_on(piece))
        arrive(piece);
    running->last = piece;
}

void trace_block(struct block *block) {
    size_t count = qemu_plugin_tb_n_insns(block);
    const struct instruction *last = qemu_plugin_tb_get_insn(block, count - 1);
    uint64_t start = qemu_plugin_tb_vaddr(block), last_address = qemu_plugin_insn_vaddr(last);
    struct piece *piece = allocate(sizeof *piece);
    *piece = (struct piece){span_at(start), start, last_address,
                            last_address + qemu_plugin_insn_size(last), ending_of(last)};
    qemu_plugin_register_vcpu_tb_exec_cb(block, on_block, READS_REGISTERS, piece);
    for (size_t i = 0; i < count; i++)
        count_in(&data->executed, qemu_plugin_tb_get_insn(block, i));
}
