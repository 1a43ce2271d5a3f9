#include "follow.h"

#include "core.h"
#include "counters.h"
#include "data.h"

/* A task may be switched out in the middle of a call, so several can be under way. Each is known by
 * its stack pointer. One is inside another if it is less than this far below it. */
enum { MOST_CALLS = 1024, NEAR = 384 };
enum { STARTS_BLOCK = 1, IS_RETURNED_TO = 2 };

static struct follower followers[FUNCTIONS];
static struct call calls[MOST_CALLS];
static size_t call_count;
static uint8_t *marks; /* For each counter's address. */
static void (*ask_for_translation)(void);

void open_calls(void (*translate_again)(void)) {
    marks = allocate(data->counter_room);
    ask_for_translation = translate_again;
}

void follow(enum function function, struct follower follower) {
    followers[function] = follower;
}

/* A reset or a longjmp may have ended calls that never returned. A tail call keeps its caller. */
static void forget_ended(const struct call *call) {
    static uint32_t resets;
    if (has_been_reset(&resets))
        call_count = 0;
    for (size_t i = call_count; i--;) {
        uint64_t above = call->stack - calls[i].stack;
        if (above < NEAR && (above || calls[i].return_address != call->return_address ||
                             calls[i].function == call->function))
            calls[i] = calls[--call_count];
    }
}

static struct call *find_outer(const struct call *call) {
    struct call *outer = NULL;
    for (struct call *each = calls; each < calls + call_count; each++)
        if (each->stack - call->stack < NEAR && (!outer || each->stack < outer->stack))
            outer = each;
    return outer;
}

/* The place is seldom translated before the first return to it, but a branch may have gone there.
 */
static void expect_return(uint64_t address) {
    uint8_t *mark = &marks[counter_for(address)];
    if (*mark == STARTS_BLOCK)
        ask_for_translation();
    *mark |= IS_RETURNED_TO;
}

static void on_entry(unsigned core, void *function) {
    if (core)
        return;
    struct call call = {
        (enum function)(uintptr_t)function, read_stack_pointer(), read_return_address(), {0}};
    forget_ended(&call);
    if (!followers[call.function].enter(&call, find_outer(&call)))
        return;
    calls[call_count < MOST_CALLS ? call_count++ : 0] = call;
    expect_return(call.return_address);
}

static void on_return(unsigned core, void *counter) {
    if (core || !call_count)
        return;
    uint64_t address = ((const struct counter *)counter)->address, stack = read_stack_pointer();
    for (size_t i = call_count; i--;)
        if (calls[i].stack == stack && calls[i].return_address == address) {
            struct call call = calls[i];
            calls[i] = calls[--call_count];
            followers[call.function].leave(&call);
        }
}

void watch_block(struct block *block) {
    uint64_t address = qemu_plugin_tb_vaddr(block);
    uint32_t index = counter_for(address);
    marks[index] |= STARTS_BLOCK;
    if (marks[index] & IS_RETURNED_TO)
        qemu_plugin_register_vcpu_tb_exec_cb(block, on_return, CHANGES_REGISTERS,
                                             &counters_of(data)[index]);
    for (uintptr_t function = 0; function < FUNCTIONS; function++)
        if (address && address == data->functions[function])
            qemu_plugin_register_vcpu_tb_exec_cb(block, on_entry, READS_REGISTERS,
                                                 (void *)function);
}
