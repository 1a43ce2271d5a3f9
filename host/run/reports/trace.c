/* Finds the addresses that show where a program is. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "locate.h"

enum { STACK_CHUNK = 256, STACK_CHUNKS = 16 };

/* Given the four bytes before a return address. */
static bool ends_in_call(enum core core, bool thumb, uint32_t word) {
    uint32_t last = word >> 16;
    if (is_riscv(core)) /* jal, jalr, c.jalr and c.jal, linking in ra. */
        return (word & 0xff7) == 0x0e7 || (last & 0xf07f) == 0x9002 ||
               (core == RV32 && (last & 0xe003) == 0x2001);
    if (thumb) /* bl, blx */
        return (word & 0xc000f800) == 0xc000f000 || (last & 0xff87) == 0x4780;
    return (word & 0x0f000000) == 0x0b000000 || word >> 25 == 0x7d || /* bl, blx, bx */
           (word & 0x0fffffd0) == 0x012fff10;
}

static void add_if_caller(struct trace *trace, const struct image *image, uint64_t value) {
    uint64_t address = value & ~(uint64_t)1;
    const uint8_t *before = code_at(image, address - 4, 4);
    if (before && trace->count < MOST_ADDRESSES &&
        ends_in_call(image->core, value & 1, (uint32_t)little_endian(before, 4)))
        trace->addresses[trace->count++] = address - 1;
}

bool trace_stopped_program(struct trace *trace, struct monitor *monitor,
                           const struct image *image) {
    bool riscv = is_riscv(image->core);
    size_t word = word_size(image->core);
    size_t pc = (riscv ? 32 : 15) * word, lr = (riscv ? 1 : 14) * word,
           sp = (riscv ? 2 : 13) * word;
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
