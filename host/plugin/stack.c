/* Every store is looked at, so it does not matter what is stored. */
#include "core.h"
#include "data.h"
#include "peaks.h"

/* A push stores first, and moves the stack pointer afterwards. */
enum { LARGEST_PUSH = 256 };

/* The part of the stack that has not been used yet. */
static uint64_t unused_start, unused_size;
static bool sees_core;

void open_stack(void) {
    data->deepest_stack = data->stack_top;
    unused_start = data->stack_floor;
    unused_size = data->stack_top - data->stack_floor;
    sees_core = can_see_core();
}

/* Start-up code may clear or paint the stack without using it. */
static __attribute__((noinline)) void note_depth(uint64_t address) {
    uint64_t pointer = sees_core ? read_stack_pointer() : address;
    if (pointer < unused_start || pointer > data->stack_top || address + LARGEST_PUSH < pointer)
        return;
    data->deepest_stack = pointer < address ? pointer : address;
    unused_size = data->deepest_stack - unused_start;
}

static void on_store(unsigned core, uint32_t kind, uint64_t address, void *unused) {
    (void)kind, (void)unused;
    if (address - unused_start < unused_size && !core)
        note_depth(address);
}

void watch_stores(struct instruction *instruction) {
    qemu_plugin_register_vcpu_mem_cb(instruction, on_store, READS_REGISTERS, ON_STORES, NULL);
}

void leave_to_heap(uint64_t address) {
    if (address < data->stack_floor || address >= data->stack_top)
        return;
    unused_start = address;
    unused_size = data->deepest_stack > address ? data->deepest_stack - address : 0;
}
