/* The kinds of CPU that a program can need. */
#ifndef RUN_CORE_H
#define RUN_CORE_H

#include "host/common/prefixes.h"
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
    ARMV8_R,
    CORTEX_A15,
    ARMV8_A,
    RV32,
    RV64,
};

/* The sets of instructions by which M-profile cores differ. Armv6-M has none of them. */
enum feature {
    DIVISION = 1 << 0, /* With the rest of what Armv8-M Baseline has taken from Armv7-M. */
    MAINLINE = 1 << 1,
    ARMV8 = 1 << 2,
    ARMV8_1 = 1 << 3,
    DSP = 1 << 4,
    FLOAT = 1 << 5,
    FPV5 = 1 << 6,
    DOUBLE = 1 << 7,
    MVE = 1 << 8,
    MVE_FLOAT = 1 << 9,
};

enum elf_machine { EM_ARM = 40, EM_RISCV = 243 };

struct architecture {
    const char *name;
    enum elf_machine machine;
    size_t word_size;
    tool_prefixes prefixes;
    struct registers {
        size_t pc, stack_pointer, return_address, first_argument;
    } registers;      /* Their numbers for GDB. */
    size_t trap_size; /* From the trap instruction to __semihost_trap_return. */
    /* Given the four bytes before a return address, and whether that address is odd. */
    bool (*ends_in_call)(uint32_t word, bool is_odd);
    struct emulator {
        const char *name, *package;
        const char *no_firmware[3]; /* Options, for a machine that has no row. */
        bool kernel_goes_to_entry;  /* Or else -kernel is of no use. */
    } emulator;
};

const struct architecture *architecture_of(enum core core);
/* For QEMU's -cpu. Null on M profile, where the board has its own. */
const char *emulated_cpu(enum core core);
/* The Arm core for a value of -mcpu or -march. False if there is none. */
bool find_core(enum core *core, const char *cpu);

/* attributes.c: null, or what is wrong. `features` means something only on M profile. */
const char *parse_arm_attributes(enum core *core, unsigned *features, const uint8_t *bytes,
                                 size_t size);
/* The -march that they give, or null. */
const char *parse_riscv_attributes(const uint8_t *bytes, size_t size);

static inline bool is_m_profile(enum core core) {
    return core <= CORTEX_M55;
}

static inline size_t word_size(enum core core) {
    return architecture_of(core)->word_size;
}

#endif
