/* Baseline cores record nothing about a fault, so its cause is read from the instruction. */
#include "crt0/cortex-m/registers.h"
#include "crt0/crash.h"
#include "syscalls/memory/symbols.h"

SCRIPT_SYMBOL(_etext);
SCRIPT_SYMBOL(__etext);

enum { XPSR_THUMB = 1 << 24, LARGEST_IMAGE = 4 * 1024 * 1024 };

/* No symbol marks the start of the code, but flash begins at a round address. */
static bool is_code(uint32_t pc) {
    uintptr_t start = (uintptr_t)__semihost_decode & -LARGEST_IMAGE;
    uintptr_t table = REGISTER(VTOR);
    return pc >= start && pc >= table && pc < (uintptr_t)first_of(__etext, _etext);
}

static uint32_t low_register(const struct frame *frame, const uint32_t *r4_to_r7, unsigned field) {
    return (field & 4 ? r4_to_r7 : frame->r0_to_r3)[field & 3];
}

const char *__semihost_decode(const struct frame *frame, const uint32_t *r4_to_r7, unsigned *known,
                              uintptr_t *address_out) {
    if (!first_of(__etext, _etext))
        return SIGSEGV_STATUS "hard fault";
    if (!(frame->xpsr & XPSR_THUMB) || !is_code(frame->pc))
        return CAUSE_BAD_JUMP;

    unsigned instruction = *(const uint16_t *)frame->pc, size = 4;
    uint32_t address = low_register(frame, r4_to_r7, instruction >> 3);
    switch (instruction >> 12) {
    case 5: /* With a register offset: STR, STRH, STRB, LDRSB, LDR, LDRH, LDRB, LDRSH. */
        size = (unsigned)"\4\2\1\1\4\2\1\2"[instruction >> 9 & 7];
        address += low_register(frame, r4_to_r7, instruction >> 6);
        break;
    case 6: /* With an immediate offset: a word, a byte, a halfword. */
    case 7:
    case 8:
        size = (unsigned)"\4\1\2"[(instruction >> 12) - 6];
        address += (instruction >> 6 & 31) * size;
        break;
    case 12: /* LDM and STM. */
        address = low_register(frame, r4_to_r7, instruction >> 8);
        break;
    default:
        return instruction >> 8 == 0xbe ? CAUSE_BREAKPOINT : CAUSE_ILLEGAL;
    }
    *known |= HAS_ADDRESS;
    *address_out = address;
    return address & (size - 1) ? CAUSE_UNALIGNED : CAUSE_BAD_ACCESS;
}
