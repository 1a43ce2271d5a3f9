/* What a program's code needs, from its build attributes. */
#include <string.h>

#include "core.h"

enum tag {
    TAG_FILE = 1,
    TAG_CPU_RAW_NAME = 4,
    TAG_CPU_NAME = 5,
    TAG_ARCHITECTURE = 6,
    TAG_PROFILE = 7,
    TAG_FP_ARCHITECTURE = 10,
    TAG_HARD_FP_USE = 27,
    TAG_COMPATIBILITY = 32,
    TAG_DSP = 46,
    TAG_MVE = 48,
    TAGS,
};
enum { V5TEJ = 5, V6T2 = 8, V6K = 9, V7, V6_M, V6S_M, V7E_M, V8_A, V8_R, V8_M_BASE, V8_M_MAIN };
enum { V8_1_M_MAIN = 21, V9_A, FP_V5 = 7, SINGLE_PRECISION_ONLY = 1 };

struct cursor {
    const uint8_t *next, *end;
};

static uint32_t take_number(struct cursor *cursor) {
    uint32_t value = 0;
    for (unsigned shift = 0; cursor->next < cursor->end; shift += 7) {
        uint8_t byte = *cursor->next++;
        if (shift < 32)
            value |= (uint32_t)(byte & 0x7f) << shift;
        if (byte < 0x80)
            break;
    }
    return value;
}

static void skip_text(struct cursor *cursor) {
    while (cursor->next < cursor->end && *cursor->next++) {
    }
}

/* Takes a block whose length, which counts from `start`, is in the next four bytes. */
static bool take_block(struct cursor *cursor, const uint8_t *start, struct cursor *block) {
    if (cursor->end - cursor->next < 4)
        return false;
    uint64_t length = little_endian(cursor->next, 4);
    if (length > (size_t)(cursor->end - start) || length < (size_t)(cursor->next + 4 - start))
        return false;
    *block = (struct cursor){cursor->next + 4, start + length};
    cursor->next = block->end;
    return true;
}

static void read_values(struct cursor cursor, uint32_t values[TAGS]) {
    while (cursor.next < cursor.end) {
        uint32_t tag = take_number(&cursor);
        if (tag == TAG_COMPATIBILITY)
            take_number(&cursor);
        if (tag == TAG_CPU_RAW_NAME || tag == TAG_CPU_NAME || tag == TAG_COMPATIBILITY ||
            (tag > TAG_COMPATIBILITY && tag % 2))
            skip_text(&cursor);
        else if (tag < TAGS)
            values[tag] = take_number(&cursor);
        else
            take_number(&cursor);
    }
}

static unsigned features_of(const uint32_t values[TAGS]) {
    uint32_t architecture = values[TAG_ARCHITECTURE], fpu = values[TAG_FP_ARCHITECTURE];
    unsigned features = architecture == V7            ? DIVISION | MAINLINE
                        : architecture == V7E_M       ? DIVISION | MAINLINE | DSP
                        : architecture == V8_M_BASE   ? DIVISION | ARMV8
                        : architecture == V8_M_MAIN   ? DIVISION | MAINLINE | ARMV8
                        : architecture == V8_1_M_MAIN ? DIVISION | MAINLINE | ARMV8 | ARMV8_1
                                                      : 0;
    features |= (values[TAG_DSP] ? DSP : 0) | (fpu ? FLOAT : 0);
    if (fpu >= FP_V5)
        features |= FPV5 | (values[TAG_HARD_FP_USE] == SINGLE_PRECISION_ONLY ? 0 : DOUBLE);
    return features | (values[TAG_MVE] ? MVE : 0) | (values[TAG_MVE] > 1 ? MVE_FLOAT : 0);
}

static const char *choose_core(enum core *core, const uint32_t values[TAGS]) {
    uint32_t architecture = values[TAG_ARCHITECTURE], profile = values[TAG_PROFILE];
    bool fp_v5 = features_of(values) & FPV5, doubles = features_of(values) & DOUBLE;
    if (architecture > V9_A)
        return "unknown CPU: a newer Arm architecture than this runner knows";
    if (architecture == V8_R || (architecture == V8_A && profile == 'R'))
        *core = ARMV8_R;
    else if (architecture <= V5TEJ)
        *core = ARM926;
    else if (architecture <= V6K)
        *core = architecture == V6T2 ? CORTEX_A15 : ARM1176;
    else if (architecture == V7)
        *core = profile == 'M' ? CORTEX_M3 : profile == 'R' ? CORTEX_R5 : CORTEX_A15;
    else if (architecture <= V6S_M)
        *core = CORTEX_M0;
    else if (architecture == V7E_M)
        *core = fp_v5 ? CORTEX_M7 : CORTEX_M4;
    else if (architecture == V8_M_BASE || architecture == V8_M_MAIN)
        *core = doubles ? CORTEX_M55 : CORTEX_M33;
    else
        *core = architecture == V8_1_M_MAIN ? CORTEX_M55 : ARMV8_A;
    return NULL;
}

const char *parse_arm_attributes(enum core *core, unsigned *features, const uint8_t *bytes,
                                 size_t size) {
    static const char vendor[] = "aeabi";
    uint32_t values[TAGS] = {0};
    bool found = false;
    struct cursor all = {bytes + (size > 0), bytes + size}, part, scope;
    while (size && bytes[0] == 'A' && take_block(&all, all.next, &part)) {
        if ((size_t)(part.end - part.next) < sizeof vendor ||
            memcmp(part.next, vendor, sizeof vendor) != 0)
            continue;
        part.next += sizeof vendor;
        for (const uint8_t *start; (start = part.next) < part.end;) {
            uint32_t tag = take_number(&part);
            if (!take_block(&part, start, &scope))
                break;
            if (tag == TAG_FILE) {
                read_values(scope, values);
                found = true;
            }
        }
    }
    *features = features_of(values);
    return found ? choose_core(core, values) : "unknown CPU: its .ARM.attributes cannot be read";
}

/* It is the only text there that starts so. */
const char *parse_riscv_attributes(const uint8_t *bytes, size_t size) {
    const uint8_t *tag = size ? memmem(bytes, size, "\5rv", 3) : NULL;
    return tag && memchr(tag, 0, bytes + size - tag) ? (const char *)tag + 1 : NULL;
}
