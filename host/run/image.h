/* What an ELF file says of where it can run. */
#ifndef RUN_IMAGE_H
#define RUN_IMAGE_H

#include "support.h"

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

struct segment {
    uint64_t address, load_address, memory_size, file_size;
    const uint8_t *bytes;
    bool executable;
};

enum { MOST_SEGMENTS = 64 };

struct image {
    enum core core;
    struct segment segments[MOST_SEGMENTS];
    size_t segment_count;
    const char *board; /* Named by one of our linker scripts, or null. */
};

/* Null, or what is wrong with the file. The image points into `bytes`. */
const char *parse_image(struct image *image, const uint8_t *bytes, size_t size);
/* attributes.c: null, or what is wrong. */
const char *parse_arm_attributes(enum core *core, const uint8_t *bytes, size_t size);
/* The `size` bytes of code at `address`, or null. */
const uint8_t *code_at(const struct image *image, uint64_t address, size_t size);
uint64_t little_endian(const uint8_t *bytes, size_t size);

static inline bool is_m_profile(enum core core) {
    return core <= CORTEX_M55;
}

static inline bool is_riscv(enum core core) {
    return core >= RV32;
}

#endif
