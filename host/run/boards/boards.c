#include "boards.h"

#include <stdio.h>
#include <string.h>

#define KIB(count) ((uint64_t)(count) << 10)
#define MIB(count) ((uint64_t)(count) << 20)

/* For a board that has a linker script. mk/boards.mk reads these, each from a line of its own:
 *   the toolchain, arm or riscv;
 *   the script's name in ldscripts/boards/;
 *   if it is some CPU's default, the offset of AddressSanitizer's shadow (see mk/asan.mk);
 *   and then, any script that comes before it when it is used as the default. */
#define SCRIPT(...)

/* clang-format off */
static const struct board boards[] = {
    {"mps2-an385", CORTEX_M0, CORTEX_M3, {"-M", "mps2-an385"}, .has_network_card = true,
     SCRIPT(arm, mps2-an385, 0x1dc00000, boot-at-0)
     .memories = {{0, MIB(4)}, {0x20000000, MIB(4)}, {0x21000000, MIB(16)}}},
    {"mps2-an386", CORTEX_M0, CORTEX_M4, {"-M", "mps2-an386"}, .has_network_card = true,
     SCRIPT(arm, mps2-an386, 0x1dc00000, boot-at-0)
     .memories = {{0, MIB(4)}, {0x20000000, MIB(4)}, {0x21000000, MIB(16)}}},
    {"mps2-an500", CORTEX_M0, CORTEX_M7, {"-M", "mps2-an500"}, .has_network_card = true,
     SCRIPT(arm, mps2-an500, 0x54e00000, boot-at-0)
     .memories = {{0, MIB(4)}, {0x20000000, MIB(4)}, {0x60000000, MIB(16)}}},
    {"netduinoplus2", CORTEX_M0, CORTEX_M4, {"-M", "netduinoplus2"}, .boots_from_alias = true,
     SCRIPT(arm, netduinoplus2)
     .memories = {{0x08000000, MIB(1)}, {0x20000000, KIB(128)}}},
    {"mps2-an505", CORTEX_M0, CORTEX_M33, {"-M", "mps2-an505"}, .has_network_card = true,
     SCRIPT(arm, mps2-an505, 0x70e00000)
     .memories = {{0x10000000, MIB(4)}, {0x20000000, KIB(32)}, {0x30000000, KIB(32)},
                  {0x28000000, MIB(4)}, {0x38000000, MIB(4)}, {0x80000000, MIB(16)}},
     .boot_register = 0x50021110, .is_secure = true},
    {"mps3-an547", CORTEX_M0, CORTEX_M55, {"-M", "mps3-an547"}, .has_network_card = true,
     SCRIPT(arm, mps3-an547, 0x57800000)
     .memories = {{0, KIB(512)}, {0x01000000, MIB(2)}, {0x20000000, KIB(512)},
                  {0x21000000, MIB(4)}, {0x30000000, KIB(512)}, {0x31000000, MIB(4)},
                  {0x60000000, MIB(1024)}},
     .boot_register = 0x58021110, .is_secure = true},
    {"microbit", CORTEX_M0, CORTEX_M0, {"-M", "microbit"},
     SCRIPT(arm, microbit)
     .memories = {{0, KIB(256)}, {0x20000000, KIB(16)}}},
    {"lm3s6965evb", CORTEX_M0, CORTEX_M3, {"-M", "lm3s6965evb"}, .has_network_card = true,
     SCRIPT(arm, lm3s6965evb)
     .memories = {{0, KIB(256)}, {0x20000000, KIB(64)}},
     .chatter = "Timer with period zero, disabling\n"},
    {"ram-at-0", ARM926, ARMV8_A, {"-M", "none", "-m", "128M"},
     SCRIPT(arm, ram-at-0, 0x6f20000)
     .memories = {{0, MIB(128)}}, .cpus = ANY_CPU, .needs_loader = true,
     .options_with_timer = {"-M", "integratorcp", "-m", "128M"}},
    {"virt", CORTEX_A15, ARMV8_A, {"-M", "virt", "-m", "1G"},
     .memories = {{0x40000000, MIB(1024)}}, .cpus = NEWEST_CPUS},
    {"virt", RV32, RV64, {"-M", "virt", "-bios", "none"},
     SCRIPT(riscv, virt, 0x76900000)
     .memories = {{0x80000000, MIB(128)}}, .cpus = ANY_CPU},
    {"sifive_e", RV32, RV64, {"-M", "sifive_e"},
     SCRIPT(riscv, sifive_e)
     .memories = {{0x20000000, MIB(512)}, {0x80000000, KIB(16)}}},
    {"ram-at-0", RV32, RV64, {"-M", "none", "-m", "128M"},
     SCRIPT(riscv, ram-at-0-riscv, 0x7000000)
     .memories = {{0, MIB(128)}}, .cpus = ANY_CPU, .must_be_named = true},
};
/* clang-format on */

static bool holds(const struct memory *memory, uint64_t address) {
    return address - memory->start < memory->size;
}

static bool has_memory_at(const struct board *board, uint64_t address) {
    for (size_t i = 0; i < COUNT(board->memories); i++)
        if (holds(&board->memories[i], address))
            return true;
    return false;
}

/* A segment's start is not checked: the linker may put the file's headers before the code. */
static bool has_room(const struct board *board, const struct image *image) {
    for (size_t i = 0; i < image->segment_count; i++) {
        const struct segment *segment = &image->segments[i];
        if (!has_memory_at(board, segment->address + segment->memory_size - 1) ||
            (segment->file_size &&
             !has_memory_at(board, segment->load_address + segment->file_size - 1)))
            return false;
    }
    return true;
}

bool boots(const struct board *board, const struct image *image) {
    for (size_t i = 0; i < image->segment_count; i++) {
        const struct segment *segment = &image->segments[i];
        uint64_t offset = board->memories[0].start - segment->load_address;
        if (segment->file_size >= 4 && offset <= segment->file_size - 4 &&
            has_memory_at(board, little_endian(segment->bytes + offset, 4) - 1))
            return true;
    }
    return !is_m_profile(image->core);
}

/* A program that is linked to follow a bootloader has its vectors further on. */
static bool fits(const struct board *board, const struct image *image, bool behind_bootloader) {
    return has_room(board, image) &&
           (behind_bootloader ? image->vectors && has_memory_at(board, image->first_stack - 1)
                              : boots(board, image));
}

const struct board *find_board(const char *name, enum core core) {
    for (size_t i = 0; i < COUNT(boards); i++)
        if (strcmp(boards[i].name, name) == 0 &&
            architecture_of(boards[i].oldest)->machine == architecture_of(core)->machine)
            return &boards[i];
    return NULL;
}

const struct board *choose_board(const struct image *image) {
    const struct board *named = image->board ? find_board(image->board, image->core) : NULL;
    if (named && image->core <= named->newest && fits(named, image, false))
        return named;
    for (int behind_bootloader = 0; behind_bootloader < 2; behind_bootloader++)
        for (size_t i = 0; i < COUNT(boards); i++)
            if (image->core >= boards[i].oldest && image->core <= boards[i].newest &&
                !boards[i].must_be_named && fits(&boards[i], image, behind_bootloader))
                return &boards[i];
    return NULL;
}

void print_boards(void) {
    for (size_t i = 0; i < COUNT(boards); i++)
        printf("  %-15s%s\n", boards[i].name, architecture_of(boards[i].oldest)->name);
}
