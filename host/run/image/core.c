#include "core.h"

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
} cores[] = {
    [CORTEX_M0] = {&m_profile, NULL},
    [CORTEX_M3] = {&m_profile, NULL},
    [CORTEX_M4] = {&m_profile, NULL},
    [CORTEX_M7] = {&m_profile, NULL},
    [CORTEX_M33] = {&m_profile, NULL},
    [CORTEX_M55] = {&m_profile, NULL},
    [ARM926] = {&other_arm, "arm926"},
    [ARM1176] = {&other_arm, "arm1176"},
    [CORTEX_R5] = {&other_arm, "cortex-r5f"},
    [CORTEX_A15] = {&other_arm, "cortex-a15"},
    [ARMV8_A] = {&other_arm, "max"},
    [RV32] = {&rv32, "rv32"},
    [RV64] = {&rv64, "rv64"},
};
/* clang-format on */

const struct architecture *architecture_of(enum core core) {
    return cores[core].architecture;
}

const char *emulated_cpu(enum core core) {
    return cores[core].emulated_cpu;
}
