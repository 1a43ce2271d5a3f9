/* The kinds of CPU that a program can need. */
#ifndef RUN_CORE_H
#define RUN_CORE_H

#include "host/common/support.h"

/* Each M-profile core can run what those before it can. */
enum core {
    CORTEX_M0,
    CORTEX_M3,
    CORTEX_M4,
    CORTEX_M7,
    CORTEX_M33,
    CORTEX_M55,
    ARM926,
    ARM1176,
    CORTEX_R5,
    CORTEX_A15,
    ARMV8_A,
    RV32,
    RV64,
};

/* attributes.c: null, or what is wrong. */
const char *parse_arm_attributes(enum core *core, const uint8_t *bytes, size_t size);

static inline bool is_m_profile(enum core core) {
    return core <= CORTEX_M55;
}

static inline bool is_riscv(enum core core) {
    return core >= RV32;
}

static inline size_t word_size(enum core core) {
    return core == RV64 ? 8 : 4;
}

#endif
