/* Each mode of classic Arm has a stack in RAM, with room below it that no other mode's takes. */
#include <stdint.h>

#include "check.h"

enum { FIQ = 0xd1, IRQ = 0xd2, SVC = 0xd3, ABORT = 0xd7, UNDEFINED = 0xdb, SYSTEM = 0xdf };
enum { MODES = 6, LEAST_ROOM = 256 };

static char *stack_of(uint32_t mode) {
    register uint32_t value __asm__("r0") = mode; /* Not one that FIQ mode has its own copy of. */
    __asm__ volatile("mrs r1, cpsr\nmsr cpsr_c, r0\nmov r0, sp\nmsr cpsr_c, r1"
                     : "+r"(value)
                     :
                     : "r1");
    return (char *)value;
}

int main(void) {
    static const uint32_t modes[MODES] = {FIQ, IRQ, SVC, ABORT, UNDEFINED, SYSTEM};
    for (int i = 0; i < MODES; i++) {
        char *top = stack_of(modes[i]);
        CHECK(top && (uintptr_t)top % 8 == 0);
        *(volatile char *)(top - LEAST_ROOM) = 42;
        CHECK(*(volatile char *)(top - LEAST_ROOM) == 42);
        for (int j = 0; j < MODES; j++)
            CHECK(i == j || (uintptr_t)(top - stack_of(modes[j])) >= LEAST_ROOM);
    }
    return 0;
}
