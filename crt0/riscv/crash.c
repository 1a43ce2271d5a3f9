/* The cause of a crash on RISC-V. */
#include "crt0/crash.h"

_Noreturn void __semihost_crash(uintptr_t stack, uintptr_t ra, intptr_t cause, uintptr_t pc,
                                uintptr_t value);

/* Sets of exception codes. */
enum {
    FETCH = 1 << 0 | 1 << 1 | 1 << 12,
    BREAKPOINT = 1 << 3,
    UNALIGNED = 1 << 4 | 1 << 6,
    ACCESS = 1 << 5 | 1 << 7 | 1 << 13 | 1 << 15,
    ECALL = 1 << 8 | 1 << 9 | 1 << 11,
};

static const char *cause_of(unsigned code, uintptr_t stack) {
    if (code & ACCESS)
        return stack_has_overflowed(stack) ? CAUSE_STACK_OVERFLOW : CAUSE_BAD_ACCESS;
    if (code & FETCH)
        return CAUSE_BAD_JUMP;
    if (code & UNALIGNED)
        return CAUSE_UNALIGNED;
    if (code & BREAKPOINT)
        return CAUSE_BREAKPOINT;
    return code & ECALL ? CAUSE_SYSTEM_CALL : CAUSE_ILLEGAL;
}

void __semihost_crash(uintptr_t stack, uintptr_t ra, intptr_t cause, uintptr_t pc,
                      uintptr_t value) {
    struct crash crash;
    unsigned code = cause >= 0 && cause < 16 ? 1U << cause : 0;
    crash.known = 0;
    crash.cause = cause < 0 ? CAUSE_INTERRUPT : cause_of(code, stack);
    crash_set(&crash, CRASH_PC, pc);
    if (ra)
        crash_set(&crash, CRASH_LR, ra);
    if (code & (ACCESS | UNALIGNED))
        crash_set(&crash, CRASH_ADDRESS, value);
    if (cause < 0)
        crash_set(&crash, CRASH_NUMBER, cause & INTPTR_MAX);
    __semihost_report(&crash);
}
