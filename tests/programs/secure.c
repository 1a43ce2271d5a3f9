/* On mps2-an505, starts a non-secure image that is linked for 0x00200000 and 0x28200000. */
#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

enum { IMAGE = 0x00200000, ITS_RAM = 0x28200000, SIZE = 0x200000 };

/* A memory has a bit for each block, which says whether it is non-secure. */
static void give_away(uint32_t controller, uint32_t offset) {
    uint32_t bytes_per_word = 32 * (32 << REGISTER(controller + 0x14));
    for (uint32_t word = offset / bytes_per_word; word <= REGISTER(controller + 0x10); word++) {
        REGISTER(controller + 0x18) = word;
        REGISTER(controller + 0x1c) = UINT32_MAX;
    }
}

static void attribute(uint32_t region, uint32_t start) {
    REGISTER(0xe000edd8) = region;
    REGISTER(0xe000eddc) = start;
    REGISTER(0xe000ede0) = (start + SIZE - 32) | 1;
}

int main(void) {
    give_away(0x58007000, IMAGE);
    give_away(0x58009000, 0);
    attribute(0, IMAGE);
    attribute(1, ITS_RAM);
    REGISTER(0xe000edd0) = 1;
    REGISTER(0xe002ed08) = IMAGE;
    __asm__ volatile("dsb\n\tisb\n\tblxns %0" : : "l"(REGISTER(IMAGE + 4) & ~1));
    return 1;
}
