#include "counters.h"

#include "data.h"

/* A hash table of the counters' indices, which is never more than half full. */
static uint32_t *table;
static uint64_t table_size;
/* For each part of the file, as far as the counters go. */
static struct score *scores;

void open_counters(void) {
    table_size = 2 * (uint64_t)data->counter_room;
    table = allocate(table_size * sizeof *table);
    scores = allocate((1 + data->counter_room / COUNTERS_IN_PART) * sizeof *scores);
    data->counter_count = 1;
}

/* Code is dense, so its own address spreads it well, and keeps neighbours in one page. */
uint32_t counter_for(uint64_t address) {
    struct counter *counters = counters_of(data);
    uint64_t slot = address % table_size;
    while (table[slot] && counters[table[slot]].address != address)
        slot = (slot + 1) % table_size;
    if (!table[slot] && data->counter_count < data->counter_room) {
        counters[data->counter_count].address = address;
        table[slot] = data->counter_count++;
    }
    return table[slot];
}

/* A scoreboard is QEMU's private memory, which would be lost if it were killed. So each is made
 * large enough to hold a whole part of the file, and that is mapped over the first core's entry. */
static struct score score_for(const uint64_t *word) {
    size_t offset = (const char *)word - (const char *)data;
    struct score *part = &scores[offset / PART_BYTES];
    if (!part->board) {
        part->board = qemu_plugin_scoreboard_new(2 * (size_t)PART_BYTES);
        char *entry = qemu_plugin_scoreboard_find(part->board, 0);
        part->offset = -(uintptr_t)entry % PART_BYTES;
        mirror_part(offset / PART_BYTES, entry + part->offset);
    }
    return (struct score){part->board, part->offset + offset % PART_BYTES};
}

void count_in(uint64_t *word, struct instruction *instruction) {
    if (qemu_plugin_scoreboard_new)
        qemu_plugin_register_vcpu_insn_exec_inline_per_vcpu(instruction, INLINE_ADD,
                                                            score_for(word), 1);
    else
        qemu_plugin_register_vcpu_insn_exec_inline(instruction, INLINE_ADD, word, 1);
}

void count(struct instruction *instruction) {
    count_in(&counters_of(data)[counter_for(qemu_plugin_insn_vaddr(instruction))].count,
             instruction);
}
