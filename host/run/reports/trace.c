/* Finds the addresses that show where a program is. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "locate.h"

enum { STACK_CHUNK = 256, STACK_CHUNKS = 16 };

static void add_if_caller(struct trace *trace, const struct image *image, uint64_t value) {
    uint64_t address = value & ~(uint64_t)1;
    const uint8_t *before = code_at(image, address - 4, 4);
    if (before && trace->count < MOST_ADDRESSES &&
        architecture_of(image->core)->ends_in_call((uint32_t)little_endian(before, 4), value & 1))
        trace->addresses[trace->count++] = address - 1;
}

bool trace_stopped_program(struct trace *trace, struct monitor *monitor,
                           const struct image *image) {
    const struct registers *numbers = &architecture_of(image->core)->registers;
    size_t word = word_size(image->core);
    size_t pc = numbers->pc * word, lr = numbers->return_address * word,
           sp = numbers->stack_pointer * word;
    uint8_t bytes[33 * 8];
    if (!stop_program(monitor) || ask_for_bytes(monitor, "g", bytes, sizeof bytes) < pc + word)
        return false;
    *trace = (struct trace){{little_endian(bytes + pc, word)}, 1, 1};
    add_if_caller(trace, image, little_endian(bytes + lr, word));
    trace->from_registers = trace->count;

    uint64_t stack = little_endian(bytes + sp, word);
    for (size_t i = 0, count = STACK_CHUNK; i < STACK_CHUNKS && count == STACK_CHUNK; i++) {
        char *request = text_of("m%" PRIx64 ",%x", stack + i * STACK_CHUNK, STACK_CHUNK);
        count = ask_for_bytes(monitor, request, bytes, STACK_CHUNK);
        free(request);
        for (size_t offset = 0; offset + word <= count; offset += word)
            add_if_caller(trace, image, little_endian(bytes + offset, word));
    }
    return true;
}

bool trace_crash_report(struct trace *trace, const char *report, const struct image *image) {
    static const char pc_label[] = ", pc ", lr_label[] = ", lr ";
    const char *pc = strstr(report, pc_label), *lr = strstr(report, lr_label);
    if (!pc)
        return false;
    *trace = (struct trace){{strtoull(pc + strlen(pc_label), NULL, 16)}, 1, 1};
    if (!code_at(image, trace->addresses[0], 2) || trace->addresses[0] == 0)
        trace->addresses[0] = UINT32_MAX; /* Address 0 has the line numbers of discarded code. */
    if (lr)
        add_if_caller(trace, image, strtoull(lr + strlen(lr_label), NULL, 16));
    trace->from_registers = trace->count;
    return true;
}
