#include "core.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static bool ends_in_arm_call(uint32_t word, bool is_thumb) {
    if (is_thumb) /* bl, blx */
        return (word & 0xc000f800) == 0xc000f000 || (word >> 16 & 0xff87) == 0x4780;
    return (word & 0x0f000000) == 0x0b000000 || word >> 25 == 0x7d || /* bl, blx, bx */
           (word & 0x0fffffd0) == 0x012fff10;
}

/* jal, jalr and c.jalr, linking in ra. */
static bool ends_in_rv64_call(uint32_t word, bool is_odd) {
    (void)is_odd;
    return (word & 0xff7) == 0x0e7 || (word >> 16 & 0xf07f) == 0x9002;
}

/* It has c.jal too. */
static bool ends_in_rv32_call(uint32_t word, bool is_odd) {
    return ends_in_rv64_call(word, is_odd) || (word >> 16 & 0xe003) == 0x2001;
}

/* clang-format off */
#define ARM_REGISTERS {15, 13, 14, 0}
#define RISCV_REGISTERS {32, 2, 1, 10}
#define ARM_EMULATOR {"qemu-system-arm", "qemu-system-arm", {NULL}, true}
#define RISCV_EMULATOR(name) \
    {name, "qemu-system-misc (qemu-system-riscv from Debian 13 on)", {"-bios", "none"}, false}

static const struct architecture
    m_profile = {"Arm, M profile", EM_ARM, 4, ARM_PREFIXES, ARM_REGISTERS, 2, ends_in_arm_call,
                 ARM_EMULATOR},
    other_arm = {"Arm, other profiles", EM_ARM, 4, ARM_PREFIXES, ARM_REGISTERS, 4, ends_in_arm_call,
                 ARM_EMULATOR},
    rv32 = {"RISC-V", EM_RISCV, 4, RISCV_PREFIXES, RISCV_REGISTERS, 8, ends_in_rv32_call,
            RISCV_EMULATOR("qemu-system-riscv32")},
    rv64 = {"RISC-V", EM_RISCV, 8, RISCV_PREFIXES, RISCV_REGISTERS, 8, ends_in_rv64_call,
            RISCV_EMULATOR("qemu-system-riscv64")};

static const struct {
    const struct architecture *architecture;
    const char *emulated_cpu;
    const char *names[5]; /* Patterns. The first row that has a match is taken. */
} cores[] = {
    [CORTEX_M0] = {&m_profile, NULL, {"cortex-m[01]*", "armv6*-m"}},
    [CORTEX_M3] = {&m_profile, NULL, {"cortex-m3", "armv7-m"}},
    [CORTEX_M4] = {&m_profile, NULL, {"cortex-m4", "armv7e-m"}},
    [CORTEX_M7] = {&m_profile, NULL, {"cortex-m7"}},
    [CORTEX_M33] = {&m_profile, NULL, {"cortex-m[23]?*", "armv8-m.*"}},
    [CORTEX_M55] = {&m_profile, NULL, {"cortex-m[58]?", "armv8.1-m.*"}},
    [ARM926] = {&other_arm, "arm926", {"arm[79]*", "armv[45]*"}},
    [ARM1176] = {&other_arm, "arm1176", {"arm11[37]*", "armv6", "armv6k*"}},
    [CORTEX_R5] = {&other_arm, "cortex-r5f", {"cortex-r[4578]", "cortex-r4f", "armv7-r"}},
    [ARMV8_R] = {&other_arm, "max", {"cortex-r52*", "armv8-r"}},
    [CORTEX_A15] = {&other_arm, "cortex-a15", {"cortex-a?", "cortex-a1?", "armv7-a", "armv7ve"}},
    [ARMV8_A] = {&other_arm, "max", {"cortex-a*", "armv[89]*-a"}},
    [RV32] = {&rv32, "rv32", {NULL}},
    [RV64] = {&rv64, "rv64", {NULL}},
};
/* clang-format on */

const struct architecture *architecture_of(enum core core) {
    return cores[core].architecture;
}

const char *emulated_cpu(enum core core) {
    return cores[core].emulated_cpu;
}

bool find_core(enum core *core, const char *cpu) {
    const char *hard = strstr(cpu, "-hard");
    size_t length = strcspn(cpu, "+");
    char *name = text_of("%.*s", (int)(hard && !cpu[length] ? (size_t)(hard - cpu) : length), cpu);
    bool found = false;
    for (size_t i = 0; i < COUNT(cores) && !found; i++)
        for (const char *const *pattern = cores[i].names; *pattern && !found; pattern++)
            if ((found = fnmatch(*pattern, name, 0) == 0))
                *core = (enum core)i;
    free(name);
    return found;
}
